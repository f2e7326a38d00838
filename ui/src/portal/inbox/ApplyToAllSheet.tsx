import { useState } from "react";
import { PortalAllNewRecordsDocument, type PrivacyMode } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Problem } from "../../components/Feedback";
import { Tick } from "../../components/Fields";
import { portalText } from "../../text/portal";
import { useChart } from "../chart";
import { ModeSheet, setDefaultMode, setMode } from "../records/ModeSheet";
import { isVital } from "../records/protection";

const words = portalText.newRecords;

export default function ApplyToAllSheet({ total, onClose }: { total: number; onClose(): void }) {
  const { patient } = useChart();
  const [alsoFuture, setAlsoFuture] = useState(false);
  const { data, error } = useQuery(PortalAllNewRecordsDocument, { patient: patient.id });
  const records = data?.undecidedRecords.nodes ?? [];
  const ids = records.map(({ id }) => id);
  const save = (mode: PrivacyMode) =>
    alsoFuture ? setDefaultMode(patient.id, mode, { chosen: true }) : setMode(ids, mode);

  return (
    <ModeSheet
      title={words.title(total)}
      current={patient.defaultMode ?? undefined}
      vital={alsoFuture || records.some(({ segment }) => isVital(segment))}
      scope={alsoFuture ? { defaultOf: patient.id } : data && { records: ids }}
      onSave={save}
      onClose={onClose}
    >
      <Tick label={words.alsoFuture} checked={alsoFuture} onChange={setAlsoFuture} />
      <Problem error={error} />
    </ModeSheet>
  );
}
