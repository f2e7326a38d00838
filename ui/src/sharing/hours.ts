import type { ScheduleInput } from "../api/generated";
import { ApiError } from "../api/http";
import { text } from "../text/strings";

/** Some hours of some weekdays, as entered. */
export interface Hours {
  days: string[];
  start: string;
  end: string;
}

export const WEEKDAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
export const OFFICE_HOURS: Hours = { days: WEEKDAYS.slice(0, 5), start: "08:00", end: "17:00" };

export function toSchedule({ days, start, end }: Hours): ScheduleInput {
  if (days.length === 0 || !start || !end) throw new ApiError("INVALID", text.hours.incomplete);
  return { rrule: `FREQ=WEEKLY;BYDAY=${days.join()}`, start, end };
}
