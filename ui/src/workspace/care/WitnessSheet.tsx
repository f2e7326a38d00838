import { useState } from "react";
import { AskWitnessDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Grant, Named } from "../../api/types";
import { Radios, TextArea } from "../../components/Fields";
import { NodeChoice } from "../../components/NodeChoice";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { formatMoment } from "../../text/format";
import { text } from "../../text/workspace";
import { LONGEST_REASON } from "./fields";

const grounds = (["spoken", "incapacity"] as const).map((value) => ({
  value,
  label: (
    <span className="naming">
      <strong>{text.witness[value]}</strong>
      <span>{text.witness[`${value}Hint`]}</span>
    </span>
  ),
}));

export function WitnessSheet({ grant, onClose }: { grant: Pick<Grant, "id">; onClose(): void }) {
  // Neither is a default: this is a statement about what the patient said.
  const [ground, setGround] = useState<"spoken" | "incapacity">();
  const [reason, setReason] = useState("");

  async function ask(witness: Named) {
    const incapacity = ground === "incapacity";
    const asked = await mutate(AskWitnessDocument, {
      grant: grant.id,
      incapacity,
      witness: witness.id,
      reason,
    });
    const { until } = asked.recordConsent;
    toast(text.witness.sent(witness.name, until && formatMoment(until)));
    onClose();
  }

  return (
    <Sheet title={text.witness.title} onClose={onClose}>
      <NodeChoice label={text.witness.find} placeholder={text.witness.findPlaceholder} kinds={["STAFF"]}>
        {(witness) => (
          <SheetForm
            confirm={text.witness.send}
            ready={!!ground && !!reason.trim()}
            onSubmit={() => ask(witness)}
          >
            <Radios
              look="cards"
              label={text.witness.what}
              options={grounds}
              value={ground}
              onChange={setGround}
            />
            <TextArea
              label={text.witness.reason}
              maxLength={LONGEST_REASON}
              value={reason}
              onChange={setReason}
            />
            <p className="muted small">{text.witness.next}</p>
          </SheetForm>
        )}
      </NodeChoice>
    </Sheet>
  );
}
