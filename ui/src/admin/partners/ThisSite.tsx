import { Handshake } from "lucide-react";
import { useState } from "react";
import { RotateSiteKeyDocument, SetSiteAddressDocument, type SiteCardFragment } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Empty } from "../../components/Feedback";
import { Field, Tick } from "../../components/Fields";
import { Section } from "../../components/Section";
import { partnersText } from "../../text/adminPartners";
import { FormSheet } from "../parts/FormSheet";

const words = partnersText.site;

export function KeyFact({ label, text }: { label: string; text: string }) {
  return (
    <Fact label={label}>
      <span className="key-text">{text}</span>
    </Fact>
  );
}

export function FingerprintFact({ card }: { card: SiteCardFragment }) {
  return (
    <Fact label={partnersText.fingerprint}>
      <span className="key-text fingerprint">{card.fingerprint}</span>
    </Fact>
  );
}

export function ThisSite({ card }: { card: SiteCardFragment | null }) {
  const [step, setStep] = useState<"address" | "rotate">();
  const close = () => setStep(undefined);
  return (
    <Section title={words.title}>
      {card ? (
        <div className="card stack">
          <Facts>
            <KeyFact label={partnersText.address} text={card.address} />
            <KeyFact label={partnersText.publicKey} text={card.publicKey} />
            <FingerprintFact card={card} />
          </Facts>
          <p className="muted">{words.hint}</p>
          <div className="admin-buttons">
            <Button small onPress={() => setStep("rotate")}>
              {words.rotate}
            </Button>
            <Button small onPress={() => setStep("address")}>
              {words.change}
            </Button>
          </div>
        </div>
      ) : (
        <Empty icon={Handshake} title={words.none} hint={words.noneHint}>
          <Button look="primary" onPress={() => setStep("address")}>
            {words.setUp}
          </Button>
        </Empty>
      )}
      {step === "address" && <AddressSheet present={card?.address} onClose={close} />}
      {step === "rotate" && <RotateSheet onClose={close} />}
    </Section>
  );
}

function AddressSheet({ present, onClose }: { present: string | undefined; onClose(): void }) {
  const [address, setAddress] = useState(present ?? window.location.origin);
  return (
    <FormSheet
      title={words.addressTitle}
      confirm={partnersText.save}
      ready={!!address.trim()}
      onSubmit={() => mutate(SetSiteAddressDocument, { address })}
      onClose={onClose}
    >
      <Field label={partnersText.address} hint={words.addressHint} value={address} onChange={setAddress} />
      {present && <p>{words.movingHint}</p>}
    </FormSheet>
  );
}

function RotateSheet({ onClose }: { onClose(): void }) {
  const [leaked, setLeaked] = useState(false);
  return (
    <FormSheet
      title={words.rotate}
      confirm={words.rotate}
      done={words.rotated}
      danger={leaked}
      onSubmit={() => mutate(RotateSiteKeyDocument, { leaked })}
      onClose={onClose}
    >
      <p>{words.rotateHint}</p>
      <Tick label={words.leaked} hint={words.leakedHint} checked={leaked} onChange={setLeaked} />
    </FormSheet>
  );
}
