import { useState } from "react";
import { AdminProposeContactDocument, AdminProposeMergeDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Field } from "../../components/Fields";
import { adminText, casesText } from "../../text/admin";
import { Callout } from "../parts/Callout";
import { NodeField } from "../parts/NodeField";
import { ProposalSheet } from "../parts/ProposalSheet";

export interface Pair {
  duplicate: string;
  into: string;
}

export function MergeSheet({ pair, onClose }: { pair?: Pair; onClose(): void }) {
  const [duplicate = "", setDuplicate] = useState(pair?.duplicate);
  const [into = "", setInto] = useState(pair?.into);
  const both = Boolean(duplicate && into);
  return (
    <ProposalSheet
      title={casesText.merge.open}
      intro={casesText.merge.intro}
      ready={both && duplicate !== into}
      onPropose={(reason) => mutate(AdminProposeMergeDocument, { duplicate, into, reason })}
      onClose={onClose}
    >
      <NodeField
        label={casesText.merge.duplicate}
        kinds={["PATIENT"]}
        value={duplicate}
        onChange={setDuplicate}
      />
      <NodeField label={casesText.merge.into} kinds={["PATIENT"]} value={into} onChange={setInto} />
      {both && duplicate === into && (
        <Callout tone="bad" urgent>
          {casesText.merge.same}
        </Callout>
      )}
    </ProposalSheet>
  );
}

export function ContactSheet({ onClose }: { onClose(): void }) {
  const [patient = "", setPatient] = useState<string>();
  const [email, setEmail] = useState("");
  return (
    <ProposalSheet
      title={casesText.contact.open}
      intro={casesText.contact.intro}
      ready={Boolean(patient && email)}
      onPropose={(reason) => mutate(AdminProposeContactDocument, { patient, email, reason })}
      onClose={onClose}
    >
      <NodeField label={adminText.patient} kinds={["PATIENT"]} value={patient} onChange={setPatient} />
      <Field
        label={casesText.contact.email}
        type="email"
        autoComplete="off"
        value={email}
        onChange={setEmail}
      />
    </ProposalSheet>
  );
}
