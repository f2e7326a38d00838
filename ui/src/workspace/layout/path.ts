import type { ReasonFragment } from "../../api/generated";
import type { Named } from "../../api/types";
import { type Diagram, type Line, nodeIdOf, type Port, type Tile, tileId } from "./diagram";
import { bottomOf, boundsOf, CARD } from "./geometry";
import type { Shape } from "./layOut";

type Stop = Named & { segment?: string };

const GAP = 28;

/** The node's own tiles, or else the cluster that a record is folded into. */
function tilesFor(node: Stop, tiles: Tile[]): Tile[] {
  const own = tiles.filter(({ content }) => nodeIdOf(content) === node.id);
  if (own.length > 0) return own;
  return tiles.filter(({ content }) => content.type === "group" && content.group.segment === node.segment);
}

/** The lines that join two nodes, passing only through headings and the labels of grants. */
function route(from: Tile[], to: Tile[], lines: Line[]): Line[] | undefined {
  const reached = new Map<Tile, Line[]>(from.map((tile) => [tile, []]));
  for (const [tile, walked] of reached) {
    if (to.includes(tile)) return walked;
    if (walked.length > 0 && nodeIdOf(tile.content)) continue;
    for (const line of lines) {
      const far = line.from[0] === tile ? line.to[0] : line.to[0] === tile ? line.from[0] : undefined;
      if (far && !reached.has(far)) reached.set(far, [...walked, line]);
    }
  }
}

function join(a: Tile, b: Tile, shape: Shape): Line {
  if (shape === "column") return { from: [a, "right"], to: [b, "right"] };
  const sideways = a.x + a.width <= b.x || b.x + b.width <= a.x;
  const [first, second] = (sideways ? a.x < b.x : a.y < b.y) ? [a, b] : [b, a];
  const [out, into]: [Port, Port] = sideways ? ["right", "left"] : ["bottom", "top"];
  return { from: [first, out], to: [second, into] };
}

/** Free room for the nodes of a path that the map lacks, near where the path meets the map. */
function roomNear(anchor: Tile | undefined, tiles: Tile[], shape: Shape) {
  const bounds = boundsOf(tiles);
  if (shape === "column") return { x: 0, y: bottomOf(tiles) + GAP };
  if (shape === "star" && anchor?.content.type !== "grantee") {
    return { x: 0, y: bottomOf(tiles.filter(({ content }) => content.type === "focus")) + 2 * GAP };
  }
  return { x: bounds.x + bounds.width + GAP, y: anchor?.y ?? 0 };
}

/** Lights the way from a person to a record. It adds what is missing, and moves nothing. */
export function tracePath(diagram: Diagram, path: ReasonFragment["path"], shape: Shape): Diagram {
  const steps = path.flatMap(({ sourceNode, targetNode }): [Stop, Stop][] =>
    sourceNode && targetNode ? [[sourceNode, targetNode]] : [],
  );
  const stops = [...new Map(steps.flat().map((stop) => [stop.id, stop])).values()];
  const [anchor] = stops.flatMap((stop) => tilesFor(stop, diagram.tiles));
  const { x, y } = roomNear(anchor, diagram.tiles, shape);
  const guests = stops
    .filter((stop) => tilesFor(stop, diagram.tiles).length === 0)
    .toReversed()
    .map(
      (node, index): Tile => ({
        id: tileId("guest", node.id),
        content: { type: "guest", node },
        x,
        y: y + index * (CARD.height + GAP),
        ...CARD,
      }),
    );

  const tiles = [...diagram.tiles, ...guests];
  const walked = new Set(
    steps.flatMap(([source, target]) => {
      const [from, to] = [tilesFor(source, tiles), tilesFor(target, tiles)];
      return route(from, to, diagram.lines) ?? (from[0] && to[0] ? [join(from[0], to[0], shape)] : []);
    }),
  );
  const touched = new Set([...walked].flatMap(({ from, to }) => [from[0], to[0]]));
  return {
    tiles: tiles.map((tile) => ({ ...tile, lit: touched.has(tile) })),
    lines: [...new Set([...diagram.lines, ...walked])].map((line) => ({ ...line, lit: walked.has(line) })),
  };
}
