import { type GraphNode, isRecord } from "../api/types";
import { patientSubject, recordSubject, type Subject, segmentSubject } from "../sharing/subject";
import type { Viewer } from "../shell/viewer";
import { nameRecord } from "../text/format";
import type { End } from "./drag/offers";
import type { Group } from "./scene";

/** What sharing this node would mean, if the viewer can share it at all. */
export function subjectOf(node: GraphNode, viewer: Viewer): Subject | undefined {
  if (isRecord(node)) return node.shareable ? recordSubject(node) : undefined;
  return node.kind === "PATIENT" && viewer.canShare ? patientSubject(node) : undefined;
}

export function endOfNode(node: GraphNode, viewer: Viewer): End {
  return { name: nameRecord(node), kind: node.kind, node, subject: subjectOf(node, viewer) };
}

export function subjectOfGroup(group: Group, focus: GraphNode | undefined): Subject | undefined {
  if (focus?.kind !== "PATIENT" || !group.segment) return undefined;
  const shareable = group.members.some((node) => isRecord(node) && node.shareable);
  return shareable ? segmentSubject(focus, group.segment, group.label) : undefined;
}
