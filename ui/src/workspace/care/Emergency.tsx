import { Siren } from "lucide-react";
import { useState } from "react";
import { useNow } from "../../api/clock";
import {
  OpenStaffEmergencyDocument,
  OpenUnidentifiedEmergencyDocument,
  RunningEmergenciesDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { ApiError, asApiError } from "../../api/http";
import { useQuery } from "../../api/useLive";
import { Radios, TextArea, Tick } from "../../components/Fields";
import { Sheet, SheetForm } from "../../components/Sheet";
import { formatTimeLeft } from "../../text/format";
import { text } from "../../text/workspace";
import { routeToView, show } from "../view";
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

/** Stands above every view for as long as an emergency runs. */
export function EmergencyBanner() {
  const emergencies = useQuery(RunningEmergenciesDocument, {}).data?.me.emergencies ?? [];
  const now = useNow();
  return (
    <div className="emergencies" role="status">
      {emergencies.map(({ id, until, patient }) => (
        <div key={id} className="strip" data-tone="bad">
          <Siren aria-hidden />
          <p>
            <strong>{text.emergency.banner}</strong>
            {patient && (
              <>
                {" · "}
                <a href={routeToView({ focus: patient.id })}>{patient.name}</a>
              </>
            )}
            {` · ${formatTimeLeft(until, now)} · ${text.emergency.incomplete}`}
          </p>
        </div>
      ))}
    </div>
  );
}
