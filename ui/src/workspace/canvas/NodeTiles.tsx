import { LockKeyhole } from "lucide-react";
import type { MouseEvent } from "react";
import { type GraphNode, isRecord, type RecordNode } from "../../api/types";
import { KindIcon } from "../../components/KindIcon";
import { modeIcons } from "../../components/modeIcons";
import { NodeLabel } from "../../components/NodeLabel";
import { useViewer } from "../../shell/viewer";
import { dotted, formatRecordDay, formatTimeLeft } from "../../text/format";
import { text } from "../../text/workspace";
import { EdgeHandle, useDragAndDrop } from "../drag/DragArea";
import { briefly } from "../inspector/NodeHeading";
import { useShownTime } from "../lens/lens";
import { endsBy } from "../lens/project";
import { useOpening } from "../opening";
import { endOfNode } from "../shareable";
import { show, useView } from "../view";
import { useShownScene } from "./context";

interface Props {
  node: GraphNode;
  isFocus?: boolean;
  detail?: string;
  /** When its link to the focus ends. */
  until?: string;
}

export function NodeTile({ node, isFocus, detail, until }: Props) {
  const { focus, selected } = useView();
  const { open } = useOpening();
  const end = endOfNode(node, useViewer());
  const dragAndDrop = useDragAndDrop(end);
  const { at, ahead } = useShownTime();
  const ended = ahead && endsBy(until, at);
  // Patients and places open their own map. Records and colleagues are looked at where they are.
  const opensMap = node.kind !== "RECORD" && node.kind !== "STAFF" && node.kind !== "RELATIVE";

  function choose(event: MouseEvent) {
    // After a key, the actions must be at hand and not behind all the other tiles.
    const go = event.detail === 0 ? open : show;
    if (isFocus) go({ focus });
    else go(opensMap ? { focus: node.id } : { focus, selected: node.id });
  }

  return (
    <button
      type="button"
      className={dragAndDrop["data-draggable"] ? "tile nopan" : "tile"}
      title={dotted(end.name, isRecord(node) ? node.patient.name : null, node.description)}
      data-kind={node.kind}
      data-focus={isFocus}
      aria-current={node.id === selected}
      onClick={choose}
      data-ended={ended || undefined}
      {...dragAndDrop}
    >
      {isRecord(node) && !ended ? (
        <RecordLabel record={node} at={at} />
      ) : (
        <NodeLabel node={node} detail={ended ? text.ahead.ended : (detail ?? briefly(node))} />
      )}
      <EdgeHandle end={end} />
    </button>
  );
}

function RecordLabel({ record, at }: { record: RecordNode; at: number }) {
  const inChart = useShownScene().scene.focus?.id === record.patient.id;
  const { validUntil } = record.access;
  const ModeIcon = record.private ? LockKeyhole : modeIcons[record.mode];
  const mode = record.private ? text.inspector.privateNote : text.modes[record.mode].forStaff;

  if (!inChart) {
    return (
      <NodeLabel
        // Its group says that it is a partner's, and the mark would leave no room for the patient's name.
        node={{ ...record, partner: null }}
        detail={dotted(record.patient.name, validUntil && formatTimeLeft(validUntil, at))}
        above={formatRecordDay(record.date)}
      />
    );
  }
  return (
    <>
      <NodeLabel node={record} detail={formatRecordDay(record.date) || record.holder?.name} />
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
