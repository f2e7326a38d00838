import { Clock } from "lucide-react";
import { useNow } from "../../api/clock";
import type { PortalListedFragment } from "../../api/generated";
import { KindIcon } from "../../components/KindIcon";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { dotted, formatMoment, formatRecordDay, formatTimeLeft, nameRecord } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { Callout } from "../controls/Callout";
import { Explained } from "../controls/Explained";
import { isVital } from "./protection";
import { RecordText } from "./RecordText";

export function TimeLeft({ until }: { until: string }) {
  return (
    <Callout tone="info" icon={Clock} role="timer" title={formatTimeLeft(until, useNow())}>
      <p>{text.time.until(formatMoment(until))}</p>
    </Callout>
  );
}

/** Records for someone who may only read them. Allergies and medication come first. */
export function ReadingList({ records, empty }: { records: PortalListedFragment[]; empty: string }) {
  const { first, grow } = useGrowingList(20);
  const shown = [...records]
    .sort(
      (a, b) =>
        Number(isVital(b.segment)) - Number(isVital(a.segment)) ||
        a.segment.localeCompare(b.segment) ||
        (b.date ?? "").localeCompare(a.date ?? ""),
    )
    .slice(0, first);
  if (records.length === 0) return <p className="muted">{empty}</p>;

  return (
    <div className="stack tight">
      <ul className="stack tight">
        {shown.map((record) => (
          <li key={record.id} className="card reading-item">
            <KindIcon kind="RECORD" segment={record.segment} />
            <Explained
              label={record.name}
              meaning={dotted(formatRecordDay(record.date), record.description)}
            />
            <RecordText record={{ ...record, name: nameRecord(record) }} />
          </li>
        ))}
      </ul>
      <ShowMore page={{ totalCount: records.length, nodes: shown }} onPress={grow} />
      <p className="muted small">{recordsText.reading.noted}</p>
    </div>
  );
}
