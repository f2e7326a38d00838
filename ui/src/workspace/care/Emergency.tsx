import { useState } from "react";
import { OpenStaffEmergencyDocument, OpenUnidentifiedEmergencyDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { ApiError, asApiError } from "../../api/http";
import { Radios, TextArea, Tick } from "../../components/Fields";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { text } from "../../text/workspace";
import { show } from "../view";
import { LONGEST_REASON, PatientNumberField } from "./fields";

function openOn(patient: string, reason: string) {
  return mutate(OpenStaffEmergencyDocument, { patient, reason }).catch((failure) => {
    throw asApiError(failure).code === "NOT_FOUND"
      ? new ApiError("NOT_FOUND", text.emergency.notFound)
      : failure;
  });
}

/** One short form, which no stray click or key can send: it takes a reason and a tick. */
export function EmergencySheet({ onClose }: { onClose(): void }) {
  const [who, setWho] = useState<"known" | "unknown">("known");
  const [number, setNumber] = useState("");
  const [reason, setReason] = useState("");
  const [understood, setUnderstood] = useState(false);
  const ready = understood && reason.trim() !== "" && (who === "unknown" || number.trim() !== "");

  async function breakGlass() {
    const { emergency } = await (who === "known"
      ? openOn(number.trim(), reason)
      : mutate(OpenUnidentifiedEmergencyDocument, { reason }));
    // Nothing that was set up earlier may hide a record now.
    show({ focus: emergency.patient?.id, hide: undefined, highlight: undefined, ahead: undefined });
    if (!emergency.patient) toast(text.emergency.opensNothing);
    onClose();
  }

  return (
    <Sheet title={text.emergency.title} onClose={onClose}>
      <SheetForm confirm={text.emergency.confirm} danger ready={ready} onSubmit={breakGlass}>
        <p className="muted">{text.emergency.intro}</p>
        <Radios
          look="segments"
          label={text.emergency.who}
          options={(["known", "unknown"] as const).map((value) => ({ value, label: text.emergency[value] }))}
          value={who}
          onChange={setWho}
        />
        <div hidden={who === "unknown"}>
          <PatientNumberField value={number} onChange={setNumber} />
        </div>
        {who === "unknown" && <p className="muted small">{text.emergency.unknownHint}</p>}
        <TextArea
          label={text.emergency.reason}
          maxLength={LONGEST_REASON}
          value={reason}
          onChange={setReason}
        />
        <Tick label={text.emergency.acknowledge} checked={understood} onChange={setUnderstood} />
      </SheetForm>
    </Sheet>
  );
}
