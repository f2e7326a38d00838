import { hierarchy, tree } from "d3-hierarchy";
import type { Group, Scene } from "../scene";
import { type Diagram, focusTile, type Line, type Stack, stackGroup, type Tile, tileId } from "./diagram";
import { bottomOf, CARD, FOCUS_HEIGHT, GROUP_GAP } from "./geometry";

const INDENT = 26;
const COLUMN_WIDTH = CARD.width + INDENT;
const COLUMN_GAP = 20;
const LEVEL_GAP = 48;

const branchesOf = ({ head, members }: Stack) =>
  members.map((member): Line => ({ from: [head, "trunk"], to: [member, "left"] }));

/** The left edge of each column, with the focus centred above them. */
function columnsOf(groups: Group[][]): number[] {
  type Branch = { children?: Branch[] };
  const root = hierarchy<Branch>({ children: groups.map(() => ({})) });
  const { children = [] } = tree<Branch>().nodeSize([COLUMN_WIDTH + COLUMN_GAP, 1])(root);
  return children.map((child) => child.x);
}

/** A column for each group, except that a large unit's staff, who come role by role, share one. */
function below(scene: Scene): Group[][] {
  const groups = scene.groups.filter((group) => !group.isParent);
  const staff = groups.filter(({ kind, relation }) => kind === "STAFF" && relation === "memberOf");
  return groups.flatMap((group) => (group === staff[0] ? [staff] : staff.includes(group) ? [] : [[group]]));
}

function parentTile(scene: Scene): Tile | undefined {
  const group = scene.groups.find((group) => group.isParent);
  const node = group?.members[0];
  if (!group || !node) return undefined;
  return {
    id: tileId("parent", node.id),
    content: { type: "member", node, group },
    x: 0,
    y: -CARD.height - LEVEL_GAP,
    width: COLUMN_WIDTH,
    height: CARD.height,
  };
}

/** An organisation chart: what the focus is part of above it, and its groups in columns below. */
export function layOutTree(scene: Scene, first: Scene): Diagram {
  const focus = focusTile(scene, COLUMN_WIDTH);
  const parent = parentTile(scene);
  const columns = columnsOf(below(scene));
  // A group that appears later adds a column without moving the others.
  const shift = (columnsOf(below(first))[0] ?? 0) - (columns[0] ?? 0);
  const diagram: Diagram = { tiles: [focus], lines: [] };
  for (const [index, groups] of below(scene).entries()) {
    let above: Stack | undefined;
    for (const group of groups) {
      const y = above ? bottomOf(above.tiles) + GROUP_GAP : FOCUS_HEIGHT + LEVEL_GAP;
      const stack = stackGroup(group, { x: (columns[index] ?? 0) + shift, y, width: COLUMN_WIDTH }, INDENT);
      const stem: Line = above
        ? { from: [above.head, "left"], to: [stack.head, "left"] }
        : { from: [focus, "bottom"], to: [stack.head, "top"] };
      diagram.tiles.push(...stack.tiles);
      diagram.lines.push(stem, ...branchesOf(stack));
      above = stack;
    }
  }
  if (parent) {
    diagram.tiles.unshift(parent);
    diagram.lines.push({ from: [parent, "bottom"], to: [focus, "top"] });
  }
  return diagram;
}

/** The same tree as one indented column, for a phone. */
export function layOutColumn(scene: Scene, width: number): Diagram {
  const focus = focusTile(scene, width);
  const diagram: Diagram = { tiles: [focus], lines: [] };
  for (const group of scene.groups) {
    const y = bottomOf(diagram.tiles) + GROUP_GAP;
    const stack = stackGroup(group, { x: INDENT, y, width: width - INDENT }, INDENT);
    diagram.tiles.push(...stack.tiles);
    diagram.lines.push({ from: [focus, "trunk"], to: [stack.head, "left"] }, ...branchesOf(stack));
  }
  return diagram;
}
