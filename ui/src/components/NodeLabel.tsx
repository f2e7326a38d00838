import type { Named } from "../api/types";
import { text } from "../text/strings";
import { KindIcon } from "./KindIcon";

interface Props {
  node: Omit<Named, "partner"> & { segment?: string; partner?: string | null };
  /** Replaces the node's own description. */
  detail?: string;
}

export function NodeLabel({ node, detail }: Props) {
  return (
    <>
      <KindIcon kind={node.kind} segment={node.segment} />
      <span className="naming">
        <strong>{node.name}</strong>
        <span>
          <ExternalMark node={node} />
          {detail || node.description || text.kinds[node.kind]}
        </span>
      </span>
    </>
  );
}

/** It stands first in its line, which may be cut short. */
export function ExternalMark({ node }: { node: { partner?: string | null } | null }) {
  if (!node?.partner) return null;
  return (
    <>
      <span className="badge external" data-tone="wait">
        {text.common.external}
      </span>{" "}
    </>
  );
}
