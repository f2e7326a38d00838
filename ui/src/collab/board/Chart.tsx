import type { ChartedFragment } from "../../api/generated";
import { NodeLabel } from "../../components/NodeLabel";
import { OpenStudy } from "../../imaging/OpenStudy";
import { labelOf, useViewer } from "../../shell/viewer";
import { collabText } from "../../text/collab";
import { dotted, formatDay } from "../../text/format";
import { WithheldNote } from "../../workspace/care/Withheld";
import { RecordText } from "../../workspace/inspector/RecordText";

/** A record that the reader loses leaves the list, and its text goes with it. */
export function Chart({ records, unfolded }: { records: ChartedFragment[]; unfolded?: boolean }) {
  const { segments } = useViewer().vocabulary;
  if (records.length === 0) return <p className="muted small">{collabText.part.noChart}</p>;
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
                  record.date && formatDay(record.date),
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
