import { expect, test } from "@playwright/test";
import { filterOver, toggleAll } from "../../src/portal/controls/checklist";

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
