import { useId, useState } from "react";
import { SyncPartnerDocument, UnpairPartnerDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Problem } from "../../components/Feedback";
import { toast } from "../../components/Toasts";
import { labelOf, useViewer } from "../../shell/viewer";
import { partnersText as words } from "../../text/adminPartners";
import { dotted, formatList, formatMoment } from "../../text/format";
import { Callout } from "../parts/Callout";
import { FormSheet } from "../parts/FormSheet";
import { PairSheet } from "./PairSheet";
import type { Partner } from "./partner";
import { FingerprintFact, KeyFact } from "./ThisSite";
import { PublishSheet, RolesSheet } from "./termSheets";

const steps = {
  publish: words.publish.open,
  map: words.map.open,
  change: words.pair.change,
  unpair: words.unpair.open,
};
type Step = keyof typeof steps;

export function PartnerCard({ partner }: { partner: Partner }) {
  const { id, name, card, problem, synced } = partner;
  const titleId = useId();
  const [step, setStep] = useState<Step>();
  const { run, busy, error } = useAction();
  const { roles } = useViewer().vocabulary;
  const sheet = { partner, onClose: () => setStep(undefined) };
  const mapped = partner.roles.flatMap(({ label, countsAs }) =>
    countsAs ? words.list.mapping(label, labelOf(roles, countsAs)) : [],
  );

  async function sync() {
    await mutate(SyncPartnerDocument, { id });
    toast(words.list.syncedNow);
  }

  return (
    <article className="card stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{name}</h3>
      {problem && <Callout tone="bad">{problem}</Callout>}
      {partner.keyPending && <Callout tone="wait">{words.list.keyPending}</Callout>}
      <Facts>
        <KeyFact label={words.address} text={card.address} />
        <FingerprintFact card={card} />
        <Fact label={words.list.synced} note={synced && words.list.staff(partner.staff)}>
          {synced ? formatMoment(synced) : words.list.never}
        </Fact>
        <Fact
          label={words.list.published}
          note={dotted(...partner.publishedRoles.map((role) => labelOf(roles, role)))}
        >
          {formatList(partner.published.map((node) => node.name)) || words.list.nothing}
        </Fact>
        <Fact label={words.list.roles}>{dotted(...mapped) || words.list.noRoles}</Fact>
      </Facts>
      {error?.message !== problem && <Problem error={error} />}
      <div className="admin-buttons">
        <Button small busy={busy} onPress={() => run(sync)}>
          {words.list.sync}
        </Button>
        {(Object.keys(steps) as Step[]).map((one) => (
          <Button key={one} small onPress={() => setStep(one)}>
            {steps[one]}
          </Button>
        ))}
      </div>
      {step === "publish" && <PublishSheet {...sheet} />}
      {step === "map" && <RolesSheet {...sheet} />}
      {step === "change" && <PairSheet {...sheet} />}
      {step === "unpair" && (
        <FormSheet
          danger
          title={words.unpair.title(name)}
          confirm={words.unpair.open}
          onSubmit={() => mutate(UnpairPartnerDocument, { id })}
          onClose={sheet.onClose}
        >
          <p>{words.unpair.hint}</p>
        </FormSheet>
      )}
    </article>
  );
}
