import { type ReactNode, useState } from "react";
import { AdminSettleDocument, type AdminSettleMutation } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Field, Radios } from "../../components/Fields";
import { Sheet } from "../../components/Sheet";
import { casesText } from "../../text/admin";
import { Callout } from "../parts/Callout";
import { FormSheet } from "../parts/FormSheet";
import { type Case, CaseFacts } from "./CaseList";

export const verdicts = ["ACCEPTED", "REJECTED"] as const;
export type Verdict = (typeof verdicts)[number];

interface Props {
  item: Case;
  words: { verdict: string; save: string; notYours: string };
  look: "segments" | "cards";
  labelOf(verdict: Verdict): ReactNode;
  savedAs(verdict: Verdict): string;
  onSettled?(settled: AdminSettleMutation["settleCase"]): void;
  onClose(): void;
  /** The evidence, which follows the case's own facts. */
  children: ReactNode;
}

/** A case under review. Only someone for whom it waits gets the form that settles it. */
export function VerdictSheet({ item, words, look, labelOf, savedAs, onSettled, onClose, children }: Props) {
  const [verdict, setVerdict] = useState<Verdict>();
  const [note, setNote] = useState("");
  const title = casesText.kinds[item.kind];
  const options = verdicts.map((value) => ({ value, label: labelOf(value) }));

  async function settle() {
    const { settleCase } = await mutate(AdminSettleDocument, {
      id: item.id,
      accept: verdict === "ACCEPTED",
      note,
    });
    onSettled?.(settleCase);
    return settleCase;
  }

  if (!item.settleable) {
    return (
      <Sheet title={title} onClose={onClose}>
        <div className="admin-form stack">
          <CaseFacts item={item} />
          {children}
          {item.state === "OPEN" && <Callout tone="info">{words.notYours}</Callout>}
        </div>
      </Sheet>
    );
  }
  return (
    <FormSheet
      title={title}
      confirm={words.save}
      done={({ state }) => savedAs(state === "ACCEPTED" ? "ACCEPTED" : "REJECTED")}
      ready={verdict !== undefined}
      onSubmit={settle}
      onClose={onClose}
    >
      <CaseFacts item={item} />
      {children}
      <Radios look={look} label={words.verdict} options={options} value={verdict} onChange={setVerdict} />
      <Field label={casesText.note} hint={casesText.noteHint} value={note} onChange={setNote} />
    </FormSheet>
  );
}
