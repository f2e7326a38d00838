import { Network, Share2 } from "lucide-react";
import { type GraphNode, isRecord } from "../../api/types";
import { Button } from "../../components/Button";
import { GRANTEE_KINDS, type Subject } from "../../sharing/subject";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/strings";
import { subjectOf } from "../shareable";
import { show, viewOf } from "../view";
import { Invite } from "./Invite";

interface Props {
  node: GraphNode;
  focus: string | undefined;
  onShare(subject: Subject): void;
}

export function NodeActions({ node, focus, onShare }: Props) {
  const viewer = useViewer();
  const subject = subjectOf(node, viewer);
  const ownView = viewOf(node);
  return (
    <div className="stack tight">
      {subject && (
        <Button look="primary" icon={Share2} onPress={() => onShare(subject)}>
          {isRecord(node) ? text.share.open : text.inspector.shareRecords}
        </Button>
      )}
      {ownView.focus && ownView.focus !== focus && (
        <Button icon={Network} onPress={() => show(ownView)}>
          {isRecord(node) ? text.inspector.openPatient : text.inspector.connections}
        </Button>
      )}
      {viewer.canShare && GRANTEE_KINDS.includes(node.kind) && node.id !== viewer.person?.id && (
        <p className="muted">{text.inspector.howToShareWith(node.name)}</p>
      )}
      {viewer.operator && node.__typename === "Person" && <Invite person={node} />}
    </div>
  );
}
