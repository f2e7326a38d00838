import type { GrantState } from "../../api/generated";
import type { Grant } from "../../api/types";
import { type Diagram, type Line, type Tile, tileId } from "./diagram";
import { CARD, ROW_GAP } from "./geometry";

const LABEL = { width: 128, height: 40 };
const GAP_BEFORE_LABEL = 40;
const GAP_AFTER_LABEL = 14;
const ROW = CARD.height + ROW_GAP;

/** The tiles that show a grant's records: the record itself, or else the group it is folded into. */
function targetsOf(grant: Grant, records: Tile[]): Map<Tile, GrantState> {
  const targets = new Map<Tile, GrantState>();
  for (const { record, state } of grant.share.records) {
    const tile =
      records.find(({ content }) => content.type === "member" && content.node.id === record?.id) ??
      records.find(({ content }) => content.type === "group" && content.group.segment === record?.segment);
    if (tile && targets.get(tile) !== "ACTIVE") targets.set(tile, state);
  }
  return targets;
}

/** The free row nearest to the wanted one. */
function freeRow(wanted: number, taken: number[]): number {
  const isFree = (y: number) => taken.every((other) => Math.abs(other - y) >= ROW);
  const candidates = [wanted, ...taken.flatMap((y) => [y + ROW, y - ROW])].filter(isFree);
  return candidates.reduce((best, y) => (Math.abs(y - wanted) < Math.abs(best - wanted) ? y : best));
}

/** Each grant is a labelled edge from its grantee to its records. Older grants keep their place. */
export function drawGrants(grants: Grant[], records: Tile[], left: number): Diagram {
  const diagram: Diagram = { tiles: [], lines: [] };
  const taken: number[] = [];

  for (const grant of grants) {
    const targets = [...targetsOf(grant, records)];
    if (targets.length === 0) continue;
    const middle = targets.reduce((sum, [tile]) => sum + tile.y + tile.height / 2, 0) / targets.length;
    const y = freeRow(Math.round(middle - CARD.height / 2), taken);
    taken.push(y);

    // An extension that waits for the patient takes a third line.
    const height = grant.share.awaitedUntil ? CARD.height : LABEL.height;
    const label: Tile = {
      id: tileId("grant", grant.id),
      content: { type: "grant", grant },
      x: left + GAP_BEFORE_LABEL,
      y: y + (CARD.height - height) / 2,
      width: LABEL.width,
      height,
    };
    const grantee: Tile = {
      id: tileId("grantee", grant.id),
      content: { type: "grantee", grant },
      x: label.x + LABEL.width + GAP_AFTER_LABEL,
      y,
      ...CARD,
    };
    diagram.tiles.push(label, grantee);
    diagram.lines.push(
      { from: [grantee, "left"], to: [label, "right"], grantState: grant.share.state },
      ...targets.map(
        ([tile, grantState]): Line => ({ from: [label, "left"], to: [tile, "right"], grantState }),
      ),
    );
  }
  return diagram;
}
