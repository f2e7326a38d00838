import { expect, test } from "@playwright/test";
import { dayIn, endOfDay, lastDayIn } from "../../src/text/format";

const ENDS = [
  ["2026-05-03", "America/Los_Angeles", "2026-05-04T07:00"],
  ["2026-03-07", "America/Los_Angeles", "2026-03-08T08:00"],
  ["2026-03-08", "America/Los_Angeles", "2026-03-09T07:00"], // A day of 23 hours.
  ["2026-11-01", "America/Los_Angeles", "2026-11-02T08:00"], // A day of 25 hours.
  ["2024-09-07", "America/Santiago", "2024-09-08T04:00"], // The clocks skip midnight.
  ["2024-04-06", "America/Santiago", "2024-04-07T04:00"], // They go back at midnight.
  ["2024-11-02", "America/Havana", "2024-11-03T04:00"], // Midnight comes twice.
  ["2026-12-31", "Asia/Kathmandu", "2026-12-31T18:15"],
  ["2028-02-29", "Pacific/Kiritimati", "2028-02-29T10:00"],
  ["2026-05-03", "Etc/GMT+12", "2026-05-04T12:00"],
  ["2026-05-03", "UTC", "2026-05-04T00:00"],
] as const;

test("a day ends at the first instant of the next in its zone, whatever the clocks do", () => {
  for (const [day, zone, end] of ENDS) {
    expect(endOfDay(day, zone), `${day} in ${zone}`).toEqual(new Date(`${end}Z`));
    expect(lastDayIn(`${end}Z`, zone)).toBe(day);
    expect(dayIn(`${end}Z`, zone) > day).toBe(true);
  }
});

test("what is no day has no end", () => {
  for (const day of ["", "2026-02-30", "2026-05", "tomorrow", "20260-05-03"]) {
    expect(endOfDay(day, "UTC").getTime()).toBeNaN();
  }
});

/** The formats take the device's zone when they load, so each zone gets a copy of its own. */
async function formatsIn(zone: string): Promise<typeof import("../../src/text/format")> {
  const before = process.env.TZ;
  process.env.TZ = zone;
  try {
    return await import(`../../src/text/format.ts?zone=${zone}`);
  } finally {
    if (before === undefined) delete process.env.TZ;
    else process.env.TZ = before;
  }
}

test("a date without a time is the same day in every zone, and one with a time is local", async () => {
  const written = (day: number) =>
    new Date(2019, 4, day).toLocaleDateString(undefined, { dateStyle: "medium" });
  for (const [zone, localDay] of [
    ["America/Los_Angeles", 2],
    ["Pacific/Auckland", 3],
  ] as const) {
    const { formatRecordDay, formatRecordMoment, nameRecord } = await formatsIn(zone);
    expect(formatRecordDay("2019-05-03")).toBe(written(3));
    expect(formatRecordMoment("2019-05-03T00:00:00Z")).toBe(written(3));
    expect(nameRecord({ name: "Pulse", date: "2019-05-03T00:00:00Z" })).toBe(`Pulse, ${written(3)}`);
    expect(formatRecordDay("2019-05-03T03:00:00Z")).toBe(written(localDay));
    expect(nameRecord({ name: "Pulse", date: null })).toBe("Pulse");
  }
});
