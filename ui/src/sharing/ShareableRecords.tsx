import { useEffect, useMemo } from "react";
import { type PortalListedFragment, RecordsToChooseDocument } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Loaded } from "../components/Feedback";
import { RecordChecklist } from "../portal/controls/RecordChecklist";
import type { ChartPart } from "./subject";

interface Props {
  part: ChartPart;
  chosen: string[];
  onChange(chosen: string[]): void;
}

const instantOf = ({ time }: PortalListedFragment) => (time ? Date.parse(time) : Number.MIN_SAFE_INTEGER);
const newestFirst = (a: PortalListedFragment, b: PortalListedFragment) => instantOf(b) - instantOf(a);

/** The tick list of what the viewer could pass on. The preview says whether this grantee may have it. */
export default function ShareableRecords({ part: { patient, segment }, chosen, onChange }: Props) {
  const live = useQuery(RecordsToChooseDocument, { patient: patient.id });
  const records = useMemo(
    () =>
      live.data?.accessibleRecords.nodes
        .filter((record) => record.shareable && !record.private && (!segment || record.segment === segment))
        .sort(newestFirst),
    [live.data, segment],
  );

  // A record that leaves the list takes its tick along, since nobody could untick it any more.
  useEffect(() => {
    if (!records) return;
    const listed = new Set(records.map(({ id }) => id));
    const kept = chosen.filter((id) => listed.has(id));
    if (kept.length < chosen.length) onChange(kept);
  }, [records, chosen, onChange]);

  return (
    <Loaded live={live}>
      {() => <RecordChecklist records={records ?? []} chosen={chosen} onChange={onChange} />}
    </Loaded>
  );
}
