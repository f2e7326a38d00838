import type { Kind } from "../../api/generated";
import type { GraphNode } from "../../api/types";
import { GRANTEE_KINDS, type Subject } from "../../sharing/subject";
import type { Viewer } from "../../shell/viewer";
import { arranges } from "../abilities";
import { relationBetween, targetKinds } from "../structure/relations";
import type { Task } from "../tasks";

/** What a drag starts or ends on: a node, records that can be shared, or both. */
export interface End {
  name: string;
  kind: Kind;
  node?: GraphNode;
  subject?: Subject;
}

export type Offer = Required<Extract<Task, { type: "share" | "link" }>>;

/** What dropping one end on another would propose. */
export function offerFor({ node }: End, onto: End, viewer: Viewer): Offer | undefined {
  if (!node || node.id === onto.node?.id) return undefined;
  if (viewer.canShare && onto.subject && GRANTEE_KINDS.includes(node.kind) && node.id !== viewer.person?.id) {
    return { type: "share", grantee: node, subject: onto.subject };
  }
  if (
    arranges(viewer) &&
    onto.node &&
    !node.partner &&
    !onto.node.partner &&
    relationBetween(node.kind, onto.node.kind)
  ) {
    return { type: "link", source: node, target: onto.node };
  }
}

export function canDrag(kind: Kind, viewer: Viewer): boolean {
  return (
    (viewer.canShare && GRANTEE_KINDS.includes(kind)) || (arranges(viewer) && targetKinds(kind).length > 0)
  );
}

/** A line can be drawn from either of its ends. */
export function canDrawFrom({ kind, node, subject }: End, viewer: Viewer): boolean {
  return !!subject || (!!node && (canDrag(kind, viewer) || (arranges(viewer) && kind === "INSTITUTION")));
}
