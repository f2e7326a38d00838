import { useState } from "react";
import { PairPartnerDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { ApiError } from "../../api/http";
import { Field, Tick } from "../../components/Fields";
import { partnersText } from "../../text/adminPartners";
import { FormSheet } from "../parts/FormSheet";
import type { Partner } from "./partner";

const words = partnersText.pair;

/** Pairs with a new site or, given a partner, changes that one. */
export function PairSheet({ partner, onClose }: { partner?: Partner; onClose(): void }) {
  const [input, setInput] = useState({
    id: partner?.id ?? "",
    name: partner?.name ?? "",
    ...(partner?.card ?? { address: "", publicKey: "", fingerprint: "" }),
  });
  // Undefined until the server has found the id or the card to be taken.
  const [sameSite, setSameSite] = useState<boolean | undefined>(partner && true);
  async function pair() {
    try {
      await mutate(PairPartnerDocument, { input: { ...input, id: input.id.trim(), sameSite } });
    } catch (error) {
      if (error instanceof ApiError && error.code === "CONFLICT") setSameSite(sameSite ?? false);
      throw error;
    }
  }
  const bound = (field: keyof typeof input) => ({
    value: input[field],
    autoComplete: "off",
    spellCheck: false,
    onChange: (value: string) => setInput({ ...input, [field]: value }),
  });
  return (
    <FormSheet
      title={partner ? words.change : words.title}
      confirm={partner ? partnersText.save : words.confirm}
      ready={Object.values(input).every((value) => value.trim())}
      onSubmit={pair}
      onClose={onClose}
    >
      <Field label={words.name} {...bound("name")} />
      {!partner && <Field label={words.id} hint={words.idHint} {...bound("id")} />}
      <Field label={partnersText.address} {...bound("address")} />
      <Field label={partnersText.publicKey} {...bound("publicKey")} />
      <Field label={partnersText.fingerprint} hint={words.fingerprintHint} {...bound("fingerprint")} />
      {!partner && sameSite !== undefined && (
        <Tick label={words.sameSite} hint={words.sameSiteHint} checked={sameSite} onChange={setSameSite} />
      )}
      {!partner && <p className="muted">{words.next}</p>}
    </FormSheet>
  );
}
