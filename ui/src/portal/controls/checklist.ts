import type { PortalListedFragment } from "../../api/generated";
import { formatRecordDay } from "../../text/format";

type Listed = Pick<PortalListedFragment, "name" | "description" | "date">;

const fold = (phrase: string) => phrase.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const wordsOf = (phrase: string) => fold(phrase).match(/[\p{L}\p{N}]+(?:-\d+)*/gu) ?? [];

const monthFormat = new Intl.DateTimeFormat(undefined, { month: "long", timeZone: "UTC" });

/** A record's day as it is shown, with its month in full, and as YYYY-MM-DD. */
function dateWords(date: string | null): string[] {
  if (!date) return [];
  const day = date.slice(0, "YYYY-MM-DD".length);
  return [...wordsOf(`${formatRecordDay(day)} ${monthFormat.format(new Date(day))}`), day.slice(0, 7), day];
}

/** Prepares records for a filter, which finds those that have each word in their title, kind, holder or date. */
export function filterOver<Item extends Listed>(records: Item[]): (filter: string) => Item[] {
  const prepared = records.map((record) => ({
    record,
    said: fold(`${record.name} ${record.description}`),
    dated: dateWords(record.date),
  }));
  return (filter) => {
    const wanted = wordsOf(filter);
    // A short number is a day, so "2" does not find every record since the year 2000.
    const inDate = (word: string, part: string) =>
      /^\d{1,2}$/.test(word) ? Number(part) === Number(word) : part.startsWith(word);
    return prepared
      .filter(({ said, dated }) =>
        wanted.every((word) => said.includes(word) || dated.some((part) => inDate(word, part))),
      )
      .map(({ record }) => record);
  };
}

/** Ticks all that a filter has found or, if they are all ticked, unticks them. Other ticks stay. */
export function toggleAll(chosen: string[], found: string[]): string[] {
  const [ticked, shown] = [new Set(chosen), new Set(found)];
  const unticked = found.filter((id) => !ticked.has(id));
  return unticked.length > 0 ? [...chosen, ...unticked] : chosen.filter((id) => !shown.has(id));
}
