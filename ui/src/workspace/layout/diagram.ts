import type { GrantState } from "../../api/generated";
import type { Grant, GraphNode, Named } from "../../api/types";
import { type Group, isPaged, type Outskirt, type Scene } from "../scene";
import { type Box, CARD, FOCUS_HEIGHT, ROW_GAP, STRIP_HEIGHT } from "./geometry";

export type Content =
  | { type: "focus"; node: GraphNode | undefined }
  | { type: "member"; node: GraphNode; group: Group }
  | { type: "guest"; node: Named }
  | { type: "outskirt"; outskirt: Outskirt }
  | { type: "group" | "pager"; group: Group }
  | { type: "grant" | "grantee"; grant: Grant };

/** The node that a tile stands for, if it is one. */
export function nodeIdOf(content: Content): string | undefined {
  if (content.type === "grantee") return content.grant.grantee?.id;
  if (content.type === "outskirt") return content.outskirt.only?.id;
  return "node" in content ? content.node?.id : undefined;
}

export interface Tile extends Box {
  id: string;
  content: Content;
  /** Undefined unless something is in the spotlight. */
  lit?: boolean;
}

/** The trunk is low on the left, where the line to an indented list starts. */
export type Port = "top" | "right" | "bottom" | "left" | "trunk";

export interface Line {
  from: [Tile, Port];
  to: [Tile, Port];
  grantState?: GrantState;
  lit?: boolean;
}

export interface Diagram {
  tiles: Tile[];
  lines: Line[];
}

/** Ids are opaque and may hold any character, so they are not simply joined. */
export const tileId = (...parts: string[]) => encodeURIComponent(JSON.stringify(parts));

export function focusTile(scene: Scene, width = CARD.width): Tile {
  return {
    id: "focus",
    content: { type: "focus", node: scene.focus },
    x: 0,
    y: 0,
    width,
    height: FOCUS_HEIGHT,
  };
}

export interface Stack {
  head: Tile;
  members: Tile[];
  tiles: Tile[];
}

/** One group from top to bottom: its head, and when it is open, its members and their pager. */
export function stackGroup(group: Group, { x, y, width }: Omit<Box, "height">, indent = 0): Stack {
  const head: Tile = {
    id: tileId("group", group.key),
    content: { type: "group", group },
    x,
    y,
    width,
    height: group.open ? STRIP_HEIGHT : CARD.height,
  };
  if (!group.open) return { head, members: [], tiles: [head] };

  const top = y + STRIP_HEIGHT + (indent > 0 ? ROW_GAP : 0);
  const row = (index: number) => ({
    x: x + indent,
    y: top + index * (CARD.height + ROW_GAP),
    width: width - indent,
  });
  const members = group.members.map(
    (node, index): Tile => ({
      id: tileId("member", group.key, node.id),
      content: { type: "member", node, group },
      ...row(index),
      height: CARD.height,
    }),
  );
  const pager: Tile = {
    id: tileId("pager", group.key),
    content: { type: "pager", group },
    ...row(members.length),
    height: STRIP_HEIGHT,
  };
  return { head, members, tiles: isPaged(group) ? [head, ...members, pager] : [head, ...members] };
}
