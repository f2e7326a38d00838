import { useState } from "react";
import { PairPartnerDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { ApiError } from "../../api/http";
import { Field, Tick } from "../../components/Fields";
import { partnersText } from "../../text/adminPartners";
import { FormSheet } from "../parts/FormSheet";
import type { Partner } from "./partner";

const words = partnersText.pair;

interface Props {
  partner?: Partner;
  /** The present partners. Pairing under the short name of one would change that one. */
  paired?: Pick<Partner, "id" | "name">[];
  onClose(): void;
}

/** Pairs with a new site or, given a partner, changes that one. */
export function PairSheet({ partner, paired, onClose }: Props) {
  const [input, setInput] = useState({
    id: partner?.id ?? "",
    name: partner?.name ?? "",
    ...(partner?.card ?? { address: "", publicKey: "", fingerprint: "" }),
  });
  // Undefined until the server has found the id or the card to be taken.
  const [sameSite, setSameSite] = useState<boolean | undefined>(partner && true);
  // Kept from the start, so that a try whose reply was lost does not make its own short name look taken.
  const [known] = useState(paired);
  const taken = known?.find(({ id }) => id === input.id.trim());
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
    onChange(value: string) {
      setInput({ ...input, [field]: value });
      // The tick was given for another short name.
      if (field === "id") setSameSite(undefined);
    },
  });
  return (
    <FormSheet
      title={partner ? words.change : words.title}
      confirm={partner ? partnersText.save : words.confirm}
      ready={Object.values(input).every((value) => value.trim()) && (!taken || Boolean(sameSite))}
      onSubmit={pair}
      onClose={onClose}
    >
      <Field label={words.name} {...bound("name")} />
      {!partner && <Field label={words.id} hint={words.idHint} {...bound("id")} />}
      <Field label={partnersText.address} {...bound("address")} />
      <Field label={partnersText.publicKey} {...bound("publicKey")} />
      <Field label={partnersText.fingerprint} hint={words.fingerprintHint} {...bound("fingerprint")} />
      {taken && (
        <Tick
          label={words.changeInstead(taken.name)}
          hint={words.taken(taken.id, taken.name)}
          checked={Boolean(sameSite)}
          onChange={setSameSite}
        />
      )}
      {!partner && !taken && sameSite !== undefined && (
        <Tick label={words.sameSite} hint={words.sameSiteHint} checked={sameSite} onChange={setSameSite} />
      )}
      {!partner && <p className="muted">{words.next}</p>}
    </FormSheet>
  );
}
