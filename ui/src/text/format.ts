import type { Position } from "../api/types";
import { text } from "./strings";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const dayFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const utcDayFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeZone: "UTC" });
const momentFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const listFormat = new Intl.ListFormat("en-GB");

export const formatDay = (time: string | number) => dayFormat.format(new Date(time));
/** A day that came without a time is stored as midnight in UTC, and must be that day in every time zone. */
export const isBareDay = (time: string) => Date.parse(time) % DAY === 0;
export const formatStatedDay = (time: string) =>
  (isBareDay(time) ? utcDayFormat : dayFormat).format(new Date(time));
/** The day of a record, or nothing if it has none. */
export const formatRecordDay = (date: string | null | undefined) => (date ? formatStatedDay(date) : "");
/** A record's title with its day: "Blood Pressure, 3 May 2019". */
export const nameRecord = ({ name, date }: { name: string; date?: string | null }) =>
  date ? `${name}, ${formatStatedDay(date)}` : name;
export const formatMoment = (time: string | number) => momentFormat.format(new Date(time));
/** A record's day, with its time if it came with one. */
export const formatRecordMoment = (date: string | null | undefined) =>
  date && !isBareDay(date) ? formatMoment(date) : formatRecordDay(date);
export const formatList = (items: string[]) => listFormat.format(items);
export const capitalise = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

type Zone = string | null | undefined;

/** Gives the day of an instant in a time zone, as YYYY-MM-DD. Without a zone, it is the reader's own. */
function daysIn(timeZone: Zone): (instant: number) => string {
  const format = new Intl.DateTimeFormat("en-US", {
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
    timeZone: timeZone ?? undefined,
  });
  return (instant) => {
    const [month, day, year = ""] = format.format(instant).split("/");
    return `${year.padStart(4, "0")}-${month}-${day}`;
  };
}

/** The day that an instant falls on in a time zone, as YYYY-MM-DD. */
export const dayIn = (instant: string | number | Date, timeZone: Zone) =>
  daysIn(timeZone)(new Date(instant).getTime());

/** The last day of something that ends at an instant, as YYYY-MM-DD. It undoes endOfDay. */
export const lastDayIn = (until: string | number | Date, timeZone: Zone) =>
  dayIn(new Date(until).getTime() - 1, timeZone);

/** The first instant after a day, written YYYY-MM-DD, in a time zone. It is an invalid date for any other text. */
export function endOfDay(day: string, timeZone: Zone): Date {
  const start = Date.parse(`${day}T00:00Z`);
  if (Number.isNaN(start) || dayIn(start, "UTC") !== day) return new Date(Number.NaN);
  // Clocks may skip or repeat midnight, so this searches for the minute at which the day changes.
  const dayOf = daysIn(timeZone);
  let [within, after] = [start / MINUTE, (start + 2 * DAY) / MINUTE];
  while (after - within > 1) {
    const middle = Math.floor((within + after) / 2);
    const found = dayOf(middle * MINUTE);
    if (found.length > day.length || found > day) after = middle;
    else within = middle;
  }
  return new Date(after * MINUTE);
}

/** Joins the parts that are there with a middle dot. */
export const dotted = (...parts: (string | null | undefined)[]) => parts.filter(Boolean).join(" · ");

export function formatPosition({ role, institution }: Position): string {
  return text.common.position(role.label, institution.name);
}

/** A length of time in its largest sensible unit. Below two days, hours say more. */
export function formatLength(milliseconds: number): string {
  const minutes = Math.max(1, Math.round(milliseconds / MINUTE));
  if (minutes < 60) return text.time.minutes(minutes);
  const hours = Math.round(milliseconds / HOUR);
  return hours < 48 ? text.time.hours(hours) : text.time.days(Math.round(milliseconds / DAY));
}

export function formatTimeLeft(until: string, now: number): string {
  return text.time.left(formatLength(Date.parse(until) - now));
}

/** The first few names, and how many are left out. */
export function formatSome(names: string[], most = 3): string {
  if (names.length <= most + 1) return formatList(names);
  return formatList([...names.slice(0, most), text.common.andMore(names.length - most)]);
}
