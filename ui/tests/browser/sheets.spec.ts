import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import type { Tour } from "../sheets/trial";
import { test } from "../support/fixtures";

const source = join(import.meta.dirname, "../../src");
const tours = new Map<string, Tour>();
for (const file of readdirSync(join(import.meta.dirname, "../sheets/tours"))) {
  tours.set(file.replace(".ts", ""), (await import(`../sheets/tours/${file}`)).default);
}

test.describe.configure({ mode: "parallel" });

for (const [part, tour] of tours) {
  test(`no accident loses or doubles anything in the sheets of: ${part}`, async ({ server, visitors }) => {
    visitors.expectConsoleError(/ERR_FAILED/);
    await tour.walk({ server, visitors });
  });
}

test("the tours reach every file with a sheet that has input or a secret", () => {
  const sheet = /<(Form|Action|Proposal|Proof|Issue|Secret|Invitation)?Sheet\b/;
  const input =
    /<(\w*(Fields?|Select|Checklist|Choice|Picker)|TextArea|Tick|Radios|Chips|input|textarea|(Proposal|Proof|Issue|Secret|Invitation)Sheet)\b/;
  const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) => {
    const code = file.endsWith(".tsx") ? readFileSync(join(source, file), "utf8") : "";
    return sheet.test(code) && input.test(code);
  });
  const toured = new Set([...tours.values()].flatMap(({ sources }) => sources));
  expect(files.length).toBeGreaterThan(40);
  expect(files.filter((file) => !toured.has(file))).toEqual([]);
});
