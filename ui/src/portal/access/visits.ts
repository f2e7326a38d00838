import type { LookEntryFragment as Entry } from "../../api/generated";
import { formatDay, nameRecord } from "../../text/format";

/** What some entries tell together. */
export interface Looks {
  /** Titles with their dates, by id: of the records whose text was read, and of those that were only listed. */
  read: Map<string, string>;
  seen: Map<string, string>;
  /** Everything else, each sentence once. */
  deeds: Set<string>;
}

/** All that one person did, in one role, on one day. */
export interface Visit extends Looks {
  latest: Entry;
  earliest: Entry;
  emergency: boolean;
}

function add(looks: Looks, entry: Entry) {
  if (entry.refused || (entry.act !== "read" && entry.act !== "see")) {
    looks.deeds.add(entry.summary);
    return;
  }
  for (const record of entry.records) {
    // A date has a comma of its own, so quotes keep the records of a list apart.
    const [id, name] = [record.id, `“${nameRecord(record)}”`];
    if (entry.act === "read") looks.read.set(id, name);
    if (looks.read.has(id)) looks.seen.delete(id);
    else looks.seen.set(id, name);
  }
}

/** Folds entries so that each record is named once, however often a screen showed it. */
export function looksOf(entries: Entry[]): Looks {
  const looks: Looks = { read: new Map(), seen: new Map(), deeds: new Set() };
  for (const entry of entries) add(looks, entry);
  return looks;
}

/** Folds entries, newest first, into the visits of each day in the reader's time zone. */
export function visitsByDay(entries: Entry[]): { day: string; visits: Visit[] }[] {
  const days = new Map<string, Map<string, Visit>>();
  for (const entry of entries) {
    const day = formatDay(entry.at);
    const who = JSON.stringify([entry.actor?.id, entry.position]);
    const visits = days.get(day) ?? new Map<string, Visit>();
    const visit = visits.get(who) ?? {
      latest: entry,
      earliest: entry,
      emergency: false,
      ...looksOf([]),
    };
    visit.earliest = entry;
    visit.emergency ||= entry.act === "breakGlass" && !entry.refused;
    add(visit, entry);
    days.set(day, visits.set(who, visit));
  }
  return [...days].map(([day, visits]) => ({ day, visits: [...visits.values()] }));
}
