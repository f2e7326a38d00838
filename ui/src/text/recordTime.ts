import { formatRecordDay, isBareDay } from "./format";

interface Timed {
  /** The record's day at its holder. */
  date: string | null;
  /** Its instant. */
  time?: string | null;
  holder?: { timeZone?: string | null } | null;
}

const CLOCK = { hour: "numeric", minute: "2-digit" } as const;

/**
 * A record's day, and its time if it came with one. The time is on the holder's clock, as the day is.
 * The zone is named where the reader's own clock would say something else.
 */
export function formatDayAndTime({ date, time, holder }: Timed): string {
  if (!date || !time || isBareDay(time)) return formatRecordDay(date);
  const [instant, timeZone] = [new Date(time), holder?.timeZone ?? "UTC"];
  const same = instant.toLocaleString("en-GB", { timeZone }) === instant.toLocaleString("en-GB");
  const clock = instant.toLocaleTimeString(undefined, {
    ...CLOCK,
    timeZone,
    timeZoneName: same ? undefined : "short",
  });
  return `${formatRecordDay(date)}, ${clock}`;
}

/** Dates the records of one list. Those that have their title and day in common get their time too. */
export function datesAmong<Item extends Timed & { name: string }>(records: Item[]): (record: Item) => string {
  const keyOf = ({ date, name }: Item) => `${date} ${name}`;
  const counts = new Map<string, number>();
  for (const key of records.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (record) =>
    (counts.get(keyOf(record)) ?? 0) > 1 ? formatDayAndTime(record) : formatRecordDay(record.date);
}
