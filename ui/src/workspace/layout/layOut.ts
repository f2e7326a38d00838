import type { Group, Scene } from "../scene";
import type { Diagram } from "./diagram";
import { layOutStar } from "./star";
import { layOutColumn, layOutTree } from "./tree";

export type Shape = "star" | "tree" | "column";

const NARROWEST_MAP = 560;
const COLUMN_MARGINS = 32;

/** Groups that were there at first keep their order, and new ones follow. */
function inFirstOrder(scene: Scene, first: Scene): Scene {
  const ranks = new Map(first.groups.map((group, index) => [group.key, index]));
  const rank = (group: Group) => ranks.get(group.key) ?? ranks.size;
  return { ...scene, groups: scene.groups.toSorted((a, b) => rank(a) - rank(b)) };
}

/** Places a scene. `first` is the scene as it first appeared, which anchors all later ones. */
export function layOut(current: Scene, first: Scene, screenWidth: number): Diagram & { shape: Shape } {
  const scene = inFirstOrder(current, first);
  if (screenWidth < NARROWEST_MAP)
    return { shape: "column", ...layOutColumn(scene, screenWidth - COLUMN_MARGINS) };
  if (scene.focus?.kind === "PATIENT") return { shape: "star", ...layOutStar(scene, first) };
  return { shape: "tree", ...layOutTree(scene, first) };
}
