import { ApiError } from "../api/http";
import { DAY } from "../text/format";
import { text } from "../text/strings";

/** Either so many days from now, or to the end of a day in the reader's time zone. Both as typed. */
export type Duration = { days: string } | { lastDay: string };

/** The first instant without access, or undefined when the duration names none in the future. */
export function endOf(duration: Duration, now: number): Date | undefined {
  const end =
    "days" in duration ? new Date(now + Number(duration.days) * DAY) : midnightAfter(duration.lastDay);
  // RFC 3339 has four digits for the year.
  return end.getTime() > now && end.getUTCFullYear() <= 9999 ? end : undefined;
}

/** The same end for the API, or else a failure that says what to enter. */
export function requireEnd(duration: Duration, now: number, hint = text.share.needsEnd): string {
  const end = endOf(duration, now);
  if (!end) throw new ApiError("INVALID", hint);
  return end.toISOString();
}

function midnightAfter(day: string): Date {
  const end = new Date(`${day}T00:00`);
  end.setDate(end.getDate() + 1);
  return end;
}
