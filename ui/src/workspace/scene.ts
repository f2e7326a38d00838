import type { Kind } from "../api/generated";
import type { Grant, GraphNode } from "../api/types";

export const PAGE_SIZE = 8;

/** Neighbours of one sort: a cluster with a count when closed, one page of members when open. */
export interface Group {
  key: string;
  label: string;
  kind: Kind;
  segment: string | null;
  total: number;
  open: boolean;
  /** Counted from zero. */
  page: number;
  members: GraphNode[];
  nextCursor: string | undefined;
  /** The focus is a part of its member. */
  isParent: boolean;
}

/** Everything that the map shows. */
export interface Scene {
  /** Undefined for the operator's overview of the whole site. */
  focus: GraphNode | undefined;
  groups: Group[];
  /** Oldest first. */
  grants: Grant[];
}
