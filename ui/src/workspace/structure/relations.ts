import type { DrawnLinkFragment, Kind } from "../../api/generated";
import type { Named } from "../../api/types";
import { text } from "../../text/workspace";

export type Relation = keyof typeof text.structure.offers;

/** The link that is meant when one kind of node is dropped on another. */
const RELATIONS: { relation: Relation; from: Kind[]; to: Kind[] }[] = [
  { relation: "memberOf", from: ["STAFF"], to: ["WARD", "TEAM", "INSTITUTION"] },
  { relation: "partOf", from: ["WARD", "TEAM"], to: ["WARD", "INSTITUTION"] },
  { relation: "innerTeamOf", from: ["TEAM"], to: ["TEAM"] },
  { relation: "admittedTo", from: ["PATIENT"], to: ["WARD"] },
  { relation: "treats", from: ["STAFF", "TEAM"], to: ["PATIENT"] },
  { relation: "actsFor", from: ["RELATIVE"], to: ["PATIENT"] },
];

export const relationBetween = (source: Kind, target: Kind) =>
  RELATIONS.find(({ from, to }) => from.includes(source) && to.includes(target))?.relation;

export const targetKinds = (source: Kind) =>
  RELATIONS.flatMap(({ from, to }) => (from.includes(source) ? to : []));

export function describeLink(source: Named, target: Named): string {
  const relation = relationBetween(source.kind, target.kind);
  return relation ? text.structure.offers[relation](source.name, target.name) : "";
}

/** A ward has one parent and a patient one bed, so a new link of these takes the old one's place. */
export const moves = (relation: string) => relation === "partOf" || relation === "admittedTo";

/** Whether the screen offers to change a stored link's terms. */
export const isChangeable = ({ relation, awaitsConfirmation }: DrawnLinkFragment) =>
  !awaitsConfirmation && !moves(relation) && RELATIONS.some((known) => known.relation === relation);

/** What to know before drawing such a link. */
export const noteOn = (relation: Relation) =>
  relation === "treats" || relation === "actsFor" || relation === "innerTeamOf"
    ? text.structure.notes[relation]
    : "";
