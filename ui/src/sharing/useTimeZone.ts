import { UnitTimeZoneDocument } from "../api/generated";
import { request } from "../api/graphql";
import type { GraphNode, Position } from "../api/types";
import { useLive } from "../api/useLive";

/** The time zone of the institution that a share is for. Someone who is not staff has none. */
export function useTimeZone(grantee: GraphNode | null, position: Position | null | undefined) {
  const unit = grantee?.__typename === "Unit" ? grantee.id : "";
  const { data } = useLive(unit, async () => {
    const node = unit ? (await request(UnitTimeZoneDocument, { id: unit })).node : null;
    return node?.__typename === "Unit" ? (node.timeZone ?? node.institution?.timeZone) : undefined;
  });
  return unit ? data : position?.institution.timeZone;
}
