import type { Named } from "../api/types";
import { text } from "../text/strings";
import { KindIcon } from "./KindIcon";

interface Props {
  node: Named & { segment?: string };
  /** Replaces the node's own description. */
  detail?: string;
}

export function NodeLabel({ node, detail }: Props) {
  return (
    <>
      <KindIcon kind={node.kind} segment={node.segment} />
      <span className="naming">
        <strong>{node.name}</strong>
        <span>{detail || node.description || text.kinds[node.kind]}</span>
      </span>
    </>
  );
}
