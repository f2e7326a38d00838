import type { GrantState } from "../../api/generated";
import { formatMoment } from "../../text/format";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";

interface SharedRecord {
  state: GrantState;
  until: string;
  record: { id: string } | null;
}

/** Says how long a share goes on giving some of its records without an extension. It is empty if it gives none. */
export function describePresentAccess(
  share: { records: SharedRecord[] },
  ids: string[],
  count = text.common.records,
): string {
  const named = new Set(ids);
  const ends = share.records
    .filter(
      ({ record, state }) => record && named.has(record.id) && (state === "ACTIVE" || state === "SCHEDULED"),
    )
    .map(({ until }) => until)
    .sort((a, b) => Date.parse(b) - Date.parse(a));
  const [last] = ends;
  if (!last) return "";
  return portalText.requests.runsOn(count(ends.length), formatMoment(last), last === ends.at(-1));
}
