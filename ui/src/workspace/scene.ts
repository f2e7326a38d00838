import type { Kind } from "../api/generated";
import type { Grant, GraphNode, RecordNode } from "../api/types";

export const PAGE_SIZE = 8;

/** Neighbours of one sort: a cluster with a count when closed, one page of members when open. */
export interface Group {
  key: string;
  label: string;
  kind: Kind;
  segment: string | null;
  /** The relation that joins them to the focus, if it is the same for all. */
  relation: string | undefined;
  total: number;
  open: boolean;
  /** Counted from zero. */
  page: number;
  members: GraphNode[];
  /** When a member's link to the focus ends, by the member's id. */
  ends: Map<string, string>;
  nextCursor: string | undefined;
  /** The focus is a part of its member. */
  isParent: boolean;
  /** It shows one record that was sought, in place of a page. */
  narrowed?: boolean;
}

export const isPaged = (group: Group) => group.narrowed || group.page > 0 || group.nextCursor !== undefined;

const shows = (group: Group, id: string) => group.open && group.members.some((member) => member.id === id);

/** For each group, the cursors of the pages turned so far. */
export type Cursors = Record<string, string[]>;

export function turned(
  cursors: Cursors,
  { key, page, nextCursor }: Group,
  direction: "next" | "previous",
): Cursors {
  const pages = (cursors[key] ?? []).slice(0, page);
  if (direction === "previous") pages.pop();
  else if (nextCursor) pages.push(nextCursor);
  return { ...cursors, [key]: pages };
}

/** What lies one step beyond a patient's ward or team. It is drawn faded. */
export interface Outskirt {
  key: string;
  unit: string;
  label: string;
  kind: Kind;
  relation: string | undefined;
  total: number;
  /** The member, if it is alone. */
  only: { id: string; name: string } | undefined;
}

/** Everything that the map shows. */
export interface Scene {
  /** Undefined for the operator's overview of the whole site. */
  focus: GraphNode | undefined;
  groups: Group[];
  /** Oldest first. */
  grants: Grant[];
  rest: Outskirt[];
}

export const isOnMap = (scene: Scene, id: string) => scene.groups.some((group) => shows(group, id));

/** Whether a record is among a group's members, on whichever page. */
export function belongsIn(record: RecordNode, group: Group, focus: GraphNode | undefined): boolean {
  if (focus?.kind === "PATIENT") return record.patient.id === focus.id && record.segment === group.segment;
  return record.access.form === "DEIDENTIFIED" && group.key === "sharedWithMe";
}

/** Puts a record on the map. It stands alone in its group, so that nothing of the same title is taken for it. */
export function showing(scene: Scene, record: RecordNode): Scene {
  const narrow = (group: Group): Group =>
    belongsIn(record, group, scene.focus) && !shows(group, record.id)
      ? { ...group, open: true, members: [record], narrowed: group.total > 1, page: 0, nextCursor: undefined }
      : group;
  return { ...scene, groups: scene.groups.map(narrow) };
}
