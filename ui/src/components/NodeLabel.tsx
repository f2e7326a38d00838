import type { Named } from "../api/types";
import { dotted, formatRecordDay } from "../text/format";
import { text } from "../text/strings";
import { KindIcon } from "./KindIcon";

interface Marked {
  partner?: string | null;
  withheldSince?: string | null;
  deceased?: boolean;
}

interface Props {
  node: Omit<Named, "partner"> &
    Marked & { segment?: string; date?: string | null; patient?: { name: string } };
  /** Replaces a record's date and patient, or another node's description. */
  detail?: string;
  /** A line before the detail, where one line has no room for all. */
  above?: string;
}

export function NodeLabel({ node, detail, above }: Props) {
  const whenAndWhose = dotted(formatRecordDay(node.date), node.patient?.name);
  return (
    <>
      <KindIcon kind={node.kind} segment={node.segment} />
      <span className="naming">
        <strong>{node.name}</strong>
        {above && <span>{above}</span>}
        <span>
          <NodeMark node={node} />
          {detail || whenAndWhose || node.description || text.kinds[node.kind]}
        </span>
      </span>
    </>
  );
}

function markOf({ partner, withheldSince, deceased }: Marked) {
  if (partner) return { tone: "wait", label: text.common.external };
  if (withheldSince) return { tone: "wait", label: text.common.withheld };
  return deceased ? { tone: "neutral", label: text.common.deceased } : undefined;
}

/** What nobody should overlook about a node. It stands first in its line, which may be cut short. */
export function NodeMark({ node }: { node: Marked | null }) {
  const mark = node && markOf(node);
  if (!mark) return null;
  return (
    <>
      <span className="badge node-mark" data-tone={mark.tone}>
        {mark.label}
      </span>{" "}
    </>
  );
}
