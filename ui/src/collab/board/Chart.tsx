import type { ChartedFragment } from "../../api/generated";
import { NodeLabel } from "../../components/NodeLabel";
import { OpenStudy } from "../../imaging/OpenStudy";
import { labelOf, useViewer } from "../../shell/viewer";
import { dotted, formatRecordDay } from "../../text/format";
import { WithheldNote } from "../../workspace/care/Withheld";
import { RecordText } from "../../workspace/inspector/RecordText";

interface Props {
  records: ChartedFragment[];
  unfolded?: boolean;
  /** Said if there are none. */
  empty: string;
}

/** A record that the reader loses leaves the list, and its text goes with it. */
export function Chart({ records, unfolded, empty }: Props) {
  const { segments } = useViewer().vocabulary;
  if (records.length === 0) return <p className="muted small">{empty}</p>;
  return (
    <ul className="step-chart">
      {records.map((record) => (
        <li key={record.id}>
          <details open={unfolded}>
            <summary className="option">
              <NodeLabel
                node={record}
                detail={dotted(
                  labelOf(segments, record.segment),
                  formatRecordDay(record.date),
                  record.holder?.name,
                )}
              />
            </summary>
            <div className="stack tight">
              <WithheldNote record={record} />
              <OpenStudy record={record} />
              <RecordText record={record} />
            </div>
          </details>
        </li>
      ))}
    </ul>
  );
}
