import { useState } from "react";
import {
  PortalAllNewRecordsDocument,
  PortalSetDefaultModeDocument,
  type PrivacyMode,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Problem } from "../../components/Feedback";
import { Tick } from "../../components/Fields";
import { portalText } from "../../text/portal";
import { useChart } from "../chart";
import { ModeSheet, setMode } from "../records/ModeSheet";
import { isVital } from "../records/protection";

const words = portalText.newRecords;

export default function ApplyToAllSheet({ total, onClose }: { total: number; onClose(): void }) {
  const { patient } = useChart();
  const [alsoFuture, setAlsoFuture] = useState(false);
  const { data, error } = useQuery(PortalAllNewRecordsDocument, { patient: patient.id });
  const records = data?.undecidedRecords.nodes ?? [];

  async function save(mode: PrivacyMode) {
    if (alsoFuture) await mutate(PortalSetDefaultModeDocument, { patient: patient.id, mode });
    await setMode(
      records.map(({ id }) => id),
      mode,
    );
  }

  return (
    <ModeSheet
      title={words.title(total)}
      current={patient.defaultMode ?? undefined}
      vital={alsoFuture || records.some(({ segment }) => isVital(segment))}
      disabled={!data}
      onSave={save}
      onClose={onClose}
    >
      <Tick label={words.alsoFuture} checked={alsoFuture} onChange={setAlsoFuture} />
      <Problem error={error} />
    </ModeSheet>
  );
}
