import type { Group, Scene } from "../scene";
import { type Diagram, focusTile, type Line, type Stack, stackGroup } from "./diagram";
import { bottomOf, CARD, FOCUS_HEIGHT, GROUP_GAP } from "./geometry";
import { drawGrants } from "./grants";

const RAY_LENGTH = 56;
const SIDE_X = CARD.width + RAY_LENGTH;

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

/** The patient in the middle, their carers to the left, their records and then the grants to the right. */
export function layOutStar(scene: Scene, first: Scene): Diagram {
  const focus = focusTile(scene);
  const carers = placeSide(scene, first, -SIDE_X, (group) => group.kind !== "RECORD");
  const records = placeSide(scene, first, SIDE_X, (group) => group.kind === "RECORD");
  const recordTiles = records.flatMap((stack) => stack.tiles);
  const grants = drawGrants(scene.grants, recordTiles, SIDE_X + CARD.width);

  return {
    tiles: [focus, ...recordTiles, ...grants.tiles, ...carers.flatMap((stack) => stack.tiles)],
    lines: [
      ...tipsOf(carers).map((tip): Line => ({ from: [focus, "left"], to: [tip, "right"] })),
      ...tipsOf(records).map((tip): Line => ({ from: [focus, "right"], to: [tip, "left"] })),
      ...grants.lines,
    ],
  };
}
