import { ApiError } from "../api/http";
import { DAY, endOfDay } from "../text/format";
import { text } from "../text/strings";

/** Either so many days from now, or to the end of a day in an institution's time zone, or else the reader's. Both as typed. */
export type Duration = { days: string } | { lastDay: string; timeZone?: string | null };

/** The first instant without access, or undefined when the duration names none in the future. */
export function endOf(duration: Duration, now: number): Date | undefined {
  const end =
    "days" in duration
      ? new Date(now + Number(duration.days) * DAY)
      : endOfDay(duration.lastDay, duration.timeZone);
  // RFC 3339 has four digits for the year.
  return end.getTime() > now && end.getUTCFullYear() <= 9999 ? end : undefined;
}

/** The same end for the API, or else a failure that says what to enter. */
export function requireEnd(duration: Duration, now: number, hint = text.share.needsEnd): string {
  const end = endOf(duration, now);
  if (!end) throw new ApiError("INVALID", hint);
  return end.toISOString();
}
