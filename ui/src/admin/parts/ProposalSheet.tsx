import { type ReactNode, useState } from "react";
import { Field } from "../../components/Fields";
import { adminText } from "../../text/admin";
import { FormSheet } from "./FormSheet";

interface Props {
  title: string;
  intro: string;
  ready?: boolean;
  onPropose(reason: string): Promise<unknown>;
  onClose(): void;
  children?: ReactNode;
}

/** The first half of an act that needs two people. */
export function ProposalSheet({ title, intro, ready = true, onPropose, onClose, children }: Props) {
  const [reason, setReason] = useState("");
  return (
    <FormSheet
      title={title}
      confirm={adminText.propose}
      done={adminText.proposed}
      ready={ready && reason.trim() !== ""}
      onSubmit={() => onPropose(reason)}
      onClose={onClose}
    >
      <p className="muted">{intro}</p>
      {children}
      <Field label={adminText.reason} hint={adminText.reasonHint} value={reason} onChange={setReason} />
    </FormSheet>
  );
}
