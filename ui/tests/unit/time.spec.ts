import { expect, test } from "@playwright/test";
import { endOf } from "../../src/sharing/duration";
import { DAY, formatLength, HOUR, MINUTE } from "../../src/text/format";

test("a length of time is rounded to the unit that people would say", () => {
  const lengths = [5, 59 * MINUTE, HOUR - 5, DAY - 5, 2 * DAY - 5, 47 * HOUR, 7 * DAY];
  expect(lengths.map(formatLength)).toEqual([
    "1 minute",
    "59 minutes",
    "1 hour",
    "24 hours",
    "2 days",
    "47 hours",
    "7 days",
  ]);
});

test("a duration ends after whole days, or at the local midnight after its last day", () => {
  const now = new Date(2030, 0, 31, 15).getTime();
  expect(endOf({ days: "2" }, now)).toEqual(new Date(now + 2 * DAY));
  expect(endOf({ lastDay: "2030-01-31" }, now)).toEqual(new Date(2030, 1, 1));
});

test("a last day ends by the clock of the institution", () => {
  const end = endOf({ lastDay: "2030-01-31", timeZone: "Pacific/Auckland" }, Date.UTC(2030, 0, 1));
  expect(end?.toISOString()).toBe("2030-01-31T11:00:00.000Z");
});

test("an empty, past or absurd duration has no end", () => {
  const now = new Date(2030, 0, 31, 15).getTime();
  for (const days of ["", "0", "-1", "9999999", "1e99"]) expect(endOf({ days }, now)).toBeUndefined();
  for (const lastDay of ["", "2030-01-30"]) expect(endOf({ lastDay }, now)).toBeUndefined();
});
