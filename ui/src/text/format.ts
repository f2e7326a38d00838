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
export const formatStatedDay = (time: string) =>
  (Date.parse(time) % DAY === 0 ? utcDayFormat : dayFormat).format(new Date(time));
export const formatMoment = (time: string | number) => momentFormat.format(new Date(time));
export const formatList = (items: string[]) => listFormat.format(items);
export const capitalise = (words: string) => words.charAt(0).toUpperCase() + words.slice(1);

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
