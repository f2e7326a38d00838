import { type GraphNode, isRecord } from "../../api/types";
import { KindIcon } from "../../components/KindIcon";
import { NodeMark } from "../../components/NodeLabel";
import { dotted, formatRecordDay } from "../../text/format";
import { text } from "../../text/workspace";

export function NodeHeading({ node }: { node: GraphNode }) {
  return (
    <div className="row node-heading">
      <KindIcon kind={node.kind} segment={"segment" in node ? node.segment : undefined} />
      <div className="naming">
        <h2>{node.name}</h2>
        <span>
          <NodeMark node={node} />
          {dotted(
            isRecord(node) ? formatRecordDay(node.date) : null,
            node.description || text.kinds[node.kind],
          )}
        </span>
      </div>
    </div>
  );
}
