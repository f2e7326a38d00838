import type { AffectedPeopleFragment } from "../../api/generated";

/** How many people a change affects. The server lists someone once for each of their positions. */
export function countPeople({ affected: { totalCount, nodes } }: AffectedPeopleFragment): number {
  const repeats = nodes.length - new Set(nodes.map(({ person }) => person.id)).size;
  return totalCount - repeats;
}
