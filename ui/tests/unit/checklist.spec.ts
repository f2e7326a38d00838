import { expect, test } from "@playwright/test";
import { filterOver, toggleAll } from "../../src/portal/controls/checklist";
import { datesAmong } from "../../src/text/recordTime";

const record = (id: string, name: string, date: string | null) => ({
  id,
  name,
  date,
  description: "Lab results",
});
const records = [
  record("may", "Blood Pressure", "2019-05-03T00:00:00Z"),
  record("september", "Blood Pressure", "2020-09-21T12:00:00Z"),
  record("weight", "Body Weight", "2019-09-02T00:00:00Z"),
  record("undated", "Röntgen (X-ray)", null),
];

test("the filter takes words from title, kind and date together", () => {
  const found = (filter: string) => filterOver(records)(filter).map(({ id }) => id);
  expect(found("")).toHaveLength(4);
  expect(found("blood pressure 2019")).toEqual(["may"]);
  expect(found("lab september")).toEqual(["september", "weight"]);
  expect(found("Sep 2, 2019")).toEqual(["weight"]);
  expect(found("2019-05-03")).toEqual(["may"]);
  expect(found("2020-09")).toEqual(["september"]);
  expect(found("rontgen x-ray")).toEqual(["undated"]);
});

test("ticking and unticking all leaves the ticks outside the filter alone", () => {
  expect(toggleAll(["hidden", "a"], ["a", "b"])).toEqual(["hidden", "a", "b"]);
  expect(toggleAll(["hidden", "a", "b"], ["a", "b"])).toEqual(["hidden"]);
});

test("records with one title and day get their time, on the clock of their holder", () => {
  const at = (name: string, time: string) => ({
    name,
    time,
    date: "2019-08-03",
    holder: { timeZone: "Asia/Kathmandu" },
  });
  const list = [
    at("Heart rate", "2019-08-02T19:20:00Z"),
    at("Heart rate", "2019-08-03T04:30:00Z"),
    at("Heart rate", "2019-08-03T00:00:00Z"), // It came without a time.
    at("Body Weight", "2019-08-03T04:30:00Z"),
  ];
  const clocks = list.map(datesAmong(list)).map((date) => date.match(/\d+:\d\d/)?.[0].padStart(5, "0"));
  expect(clocks).toEqual(["01:05", "10:15", undefined, undefined]);
});
