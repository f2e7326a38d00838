import type { Group, Outskirt, Scene } from "../scene";
import {
  type Diagram,
  focusTile,
  type Line,
  nodeIdOf,
  type Stack,
  stackGroup,
  type Tile,
  tileId,
} from "./diagram";
import { bottomOf, CARD, FOCUS_HEIGHT, GROUP_GAP, ROW_GAP } from "./geometry";
import { drawGrants } from "./grants";

const RAY_LENGTH = 56;
const SIDE_X = CARD.width + RAY_LENGTH;
const OUTSKIRT = { width: 176, height: 44 };
const OUTSKIRT_X = -SIDE_X - 36 - OUTSKIRT.width;

function stackSide(groups: Group[], x: number, top: number): Stack[] {
  let y = top;
  return groups.map((group) => {
    const stack = stackGroup(group, { x, y, width: CARD.width });
    y = bottomOf(stack.tiles) + GROUP_GAP;
    return stack;
  });
}

/** A side is centred on the patient as it was at first. Later it only grows downwards. */
function placeSide(scene: Scene, first: Scene, x: number, belongs: (group: Group) => boolean): Stack[] {
  const atFirst = stackSide(first.groups.filter(belongs), x, 0).flatMap((stack) => stack.tiles);
  const height = atFirst.length > 0 ? bottomOf(atFirst) : CARD.height;
  return stackSide(scene.groups.filter(belongs), x, (FOCUS_HEIGHT - height) / 2);
}

const tipsOf = (stacks: Stack[]) =>
  stacks.flatMap(({ head, members }) => (members.length > 0 ? members : [head]));

/** Beyond each ward or team, what else belongs to it. */
function drawRest(rest: Outskirt[], carers: Tile[]): Diagram {
  const diagram: Diagram = { tiles: [], lines: [] };
  const row = OUTSKIRT.height + ROW_GAP;
  let free = Number.NEGATIVE_INFINITY;
  for (const unit of carers) {
    const around = rest.filter((outskirt) => outskirt.unit === nodeIdOf(unit.content));
    const top = Math.max(free, unit.y + (unit.height + ROW_GAP - around.length * row) / 2);
    for (const [index, outskirt] of around.entries()) {
      const tile: Tile = {
        id: tileId("outskirt", unit.id, outskirt.key),
        content: { type: "outskirt", outskirt },
        x: OUTSKIRT_X,
        y: top + index * row,
        ...OUTSKIRT,
      };
      diagram.tiles.push(tile);
      diagram.lines.push({ from: [unit, "left"], to: [tile, "right"] });
      free = tile.y + row;
    }
  }
  return diagram;
}

/** The patient in the middle, their carers to the left, their records and then the grants to the right. */
export function layOutStar(scene: Scene, first: Scene): Diagram {
  const focus = focusTile(scene);
  const carers = placeSide(scene, first, -SIDE_X, (group) => group.kind !== "RECORD");
  const records = placeSide(scene, first, SIDE_X, (group) => group.kind === "RECORD");
  const recordTiles = records.flatMap((stack) => stack.tiles);
  const grants = drawGrants(scene.grants, recordTiles, SIDE_X + CARD.width);
  const carerTiles = carers.flatMap((stack) => stack.tiles);
  const rest = drawRest(scene.rest, carerTiles);

  return {
    tiles: [focus, ...recordTiles, ...grants.tiles, ...carerTiles, ...rest.tiles],
    lines: [
      ...tipsOf(carers).map((tip): Line => ({ from: [focus, "left"], to: [tip, "right"] })),
      ...tipsOf(records).map((tip): Line => ({ from: [focus, "right"], to: [tip, "left"] })),
      ...grants.lines,
      ...rest.lines,
    ],
  };
}
