import { useNow } from "../../api/clock";
import { type GraphNode, isRecord, type RecordNode } from "../../api/types";
import { KindIcon } from "../../components/KindIcon";
import { modeIcons } from "../../components/modeIcons";
import { NodeLabel } from "../../components/NodeLabel";
import { useViewer } from "../../shell/viewer";
import { dotted, formatDay, formatTimeLeft } from "../../text/format";
import { text } from "../../text/strings";
import { dropTarget, useDraggable } from "../drag/DragToShare";
import { subjectOf } from "../shareable";
import { show, useView } from "../view";
import { useCanvas } from "./context";

interface Props {
  node: GraphNode;
  isFocus?: boolean;
  detail?: string;
}

export function NodeTile({ node, isFocus, detail }: Props) {
  const { focus, selected } = useView();
  const draggable = useDraggable(node);
  const subject = subjectOf(node, useViewer());
  // Patients and places open their own map. Records and colleagues are looked at where they are.
  const opensMap = node.kind !== "RECORD" && node.kind !== "STAFF" && node.kind !== "RELATIVE";

  function open() {
    if (isFocus) show({ focus });
    else show(opensMap ? { focus: node.id } : { focus, selected: node.id });
  }

  return (
    <button
      type="button"
      className={draggable ? "tile nopan" : "tile"}
      title={dotted(node.name, node.description)}
      data-kind={node.kind}
      data-focus={isFocus}
      aria-current={node.id === selected}
      onClick={open}
      {...draggable}
      {...dropTarget(subject)}
    >
      {isRecord(node) ? <RecordLabel record={node} /> : <NodeLabel node={node} detail={detail} />}
    </button>
  );
}

function RecordLabel({ record }: { record: RecordNode }) {
  const inChart = useCanvas().scene.focus?.id === record.patient.id;
  const now = useNow();
  const { validUntil } = record.access;
  const ModeIcon = modeIcons[record.mode];
  const mode = text.modes[record.mode].forStaff;

  if (!inChart) {
    return (
      <NodeLabel
        node={record}
        detail={dotted(record.patient.name, validUntil && formatTimeLeft(validUntil, now))}
      />
    );
  }
  return (
    <>
      <NodeLabel node={record} detail={record.date ? formatDay(record.date) : record.holder?.name} />
      <span className="mode" role="img" aria-label={mode} title={mode}>
        <ModeIcon aria-hidden />
      </span>
    </>
  );
}

export function SiteTile() {
  return (
    <div className="tile" data-kind="OPERATOR" data-focus>
      <KindIcon kind="OPERATOR" />
      <strong>{text.workspace.site}</strong>
    </div>
  );
}
