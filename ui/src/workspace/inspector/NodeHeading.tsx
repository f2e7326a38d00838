import { type GraphNode, isRecord } from "../../api/types";
import { KindIcon } from "../../components/KindIcon";
import { NodeMark } from "../../components/NodeLabel";
import { dotted, formatRecordDay } from "../../text/format";
import { text } from "../../text/workspace";

/** A line that is short enough for a tile: a record's day comes first, and a patient has only their birth. */
export function briefly(node: GraphNode): string {
  if (isRecord(node)) return dotted(formatRecordDay(node.date), node.description);
  if (node.__typename === "Person" && node.born) return text.workspace.born(formatRecordDay(node.born));
  return node.description || text.kinds[node.kind];
}

export function NodeHeading({ node }: { node: GraphNode }) {
  return (
    <div className="row node-heading">
      <KindIcon kind={node.kind} segment={"segment" in node ? node.segment : undefined} />
      <div className="naming">
        <h2>{node.name}</h2>
        <span>
          <NodeMark node={node} />
          {briefly(node)}
        </span>
      </div>
    </div>
  );
}
