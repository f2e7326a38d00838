import { Link, Network, NotebookPen, Pencil, Share2, Trash2, Workflow } from "lucide-react";
import { type GraphNode, isRecord } from "../../api/types";
import { routeToTemplates } from "../../collab/routes";
import { Button } from "../../components/Button";
import { navigate } from "../../route";
import { GRANTEE_KINDS } from "../../sharing/subject";
import { useViewer } from "../../shell/viewer";
import { collabText } from "../../text/collab";
import { text } from "../../text/workspace";
import { arranges, worksWithRecords } from "../abilities";
import { subjectOf } from "../shareable";
import { targetKinds } from "../structure/relations";
import { useStartTask } from "../tasks";
import { show, viewOf } from "../view";
import { Invite } from "./Invite";

interface Props {
  node: GraphNode;
  focus: string | undefined;
}

export function NodeActions({ node, focus }: Props) {
  const viewer = useViewer();
  const start = useStartTask();
  const subject = subjectOf(node, viewer);
  const ownView = viewOf(node);
  return (
    <div className="stack tight">
      {subject && (
        <Button look="primary" icon={Share2} onPress={() => start({ type: "share", subject })}>
          {isRecord(node) ? text.share.open : text.inspector.shareRecords}
        </Button>
      )}
      {node.kind === "PATIENT" && worksWithRecords(viewer) && (
        <Button icon={NotebookPen} onPress={() => start({ type: "note", patient: node })}>
          {text.note.add}
        </Button>
      )}
      {node.kind === "PATIENT" && viewer.canShare && (
        <Button icon={Workflow} onPress={() => navigate(routeToTemplates({ patient: node.id }))}>
          {collabText.list.start}
        </Button>
      )}
      {arranges(viewer) && !node.partner && targetKinds(node.kind).length > 0 && (
        <Button icon={Link} onPress={() => start({ type: "link", source: node })}>
          {text.structure.link}
        </Button>
      )}
      {arranges(viewer) && !node.partner && !isRecord(node) && (
        <div className="row">
          <Button look="quiet" small icon={Pencil} onPress={() => start({ type: "correct", node })}>
            {text.structure.correct}
          </Button>
          <Button look="quiet" small icon={Trash2} onPress={() => start({ type: "remove", node })}>
            {text.structure.remove}
          </Button>
        </div>
      )}
      {ownView.focus && ownView.focus !== focus && (
        <Button icon={Network} onPress={() => show(ownView)}>
          {isRecord(node) ? text.inspector.openPatient : text.inspector.connections}
        </Button>
      )}
      {viewer.canShare && GRANTEE_KINDS.includes(node.kind) && node.id !== viewer.person?.id && (
        <p className="muted">{text.inspector.howToShareWith(node.name)}</p>
      )}
      {viewer.operator && node.__typename === "Person" && !node.partner && <Invite person={node} />}
    </div>
  );
}
