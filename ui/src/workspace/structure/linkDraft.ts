import type { LinkInput } from "../../api/generated";
import { ApiError } from "../../api/http";
import { endOf } from "../../sharing/duration";
import { type Hours, toSchedule } from "../../sharing/hours";
import { text } from "../../text/workspace";

/** A link's terms as entered. An empty day means now, or no end. */
export interface LinkDraft extends Pick<LinkInput, "institution" | "indirect"> {
  role: string;
  firstDay: string;
  lastDay: string;
  shift?: Hours;
}

export function termsOf({ role, firstDay, lastDay, shift, ...terms }: LinkDraft, now: number) {
  const first = new Date(`${firstDay}T00:00`);
  // A link that is drawn today gives nothing for the hours before.
  const from = first.getTime() > now ? first : undefined;
  const until = endOf({ lastDay }, from?.getTime() ?? now);
  if (lastDay && !until) throw new ApiError("INVALID", text.structure.badDays);
  return {
    ...terms,
    role: role || undefined,
    from: from?.toISOString(),
    until: until?.toISOString(),
    shift: shift && toSchedule(shift),
  };
}
