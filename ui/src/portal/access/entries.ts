import {
  type AuditFilter,
  type LookEntryFragment,
  WhoLookedDocument,
  type WhoLookedQuery,
} from "../../api/generated";
import { request } from "../../api/graphql";

export const PAGE = 50;

/** One entry can list a whole chart, so many of them would not fit into one answer. */
export async function newestEntries(filter: AuditFilter, count: number) {
  const nodes: LookEntryFragment[] = [];
  let after: string | null = null;
  do {
    const { auditTrail }: WhoLookedQuery = await request(WhoLookedDocument, { filter, first: PAGE, after });
    nodes.push(...auditTrail.nodes);
    after = auditTrail.pageInfo.hasNextPage ? auditTrail.pageInfo.endCursor : null;
  } while (after && nodes.length < count);
  return { nodes, more: after !== null };
}
