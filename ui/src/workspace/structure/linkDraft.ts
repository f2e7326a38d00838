import type { DrawnLinkFragment, LinkEditInput, LinkInput } from "../../api/generated";
import { type Hours, toSchedule, WEEKDAYS } from "../../sharing/hours";
import { dayIn, lastDayIn } from "../../text/format";

/** A link's terms as entered. An empty day means now, or no end. The server knows when a day ends. */
export interface LinkDraft extends Pick<LinkInput, "institution" | "indirect"> {
  role: string;
  firstDay: string;
  lastDay: string;
  shift?: Hours;
  /** Set while a stored shift that is more than some weekdays is to stay. */
  keepsShift?: boolean;
}

export const NO_TERMS: LinkDraft = { role: "", firstDay: "", lastDay: "" };

/** The terms of a new link. */
export const termsOf = ({ role, firstDay, lastDay, shift, institution, indirect }: LinkDraft) => ({
  role: role || undefined,
  firstDay: firstDay || undefined,
  lastDay: lastDay || undefined,
  shift: shift && toSchedule(shift),
  institution,
  indirect,
});

function hoursOf({ rrule, start, end }: NonNullable<DrawnLinkFragment["shift"]>): Hours | undefined {
  const days =
    rrule === "FREQ=DAILY" ? WEEKDAYS : /^FREQ=WEEKLY;BYDAY=([A-Z,]+)$/.exec(rrule)?.[1]?.split(",");
  return days && { days, start, end };
}

export function draftOf({ role, from, until, shift, timeZone }: DrawnLinkFragment): LinkDraft {
  const hours = shift ? hoursOf(shift) : undefined;
  return {
    role: role ?? "",
    firstDay: from ? dayIn(from, timeZone) : "",
    lastDay: until ? lastDayIn(until, timeZone) : "",
    shift: hours,
    keepsShift: !!shift && !hours,
  };
}

/** Only what was changed, so that an end within a day, or a colleague's edit, stays as it is. */
export function editOf(link: DrawnLinkFragment, draft: LinkDraft): LinkEditInput {
  const was = draftOf(link);
  const edit: LinkEditInput = { id: link.id };
  for (const field of ["role", "firstDay", "lastDay"] as const) {
    if (draft[field] !== was[field]) edit[field] = draft[field];
  }
  const sameHours =
    draft.keepsShift === was.keepsShift && JSON.stringify(draft.shift) === JSON.stringify(was.shift);
  if (sameHours || draft.keepsShift) return edit;
  return draft.shift ? { ...edit, shift: toSchedule(draft.shift) } : { ...edit, allHours: true };
}
