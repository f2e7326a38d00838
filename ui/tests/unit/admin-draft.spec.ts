import { expect, test } from "@playwright/test";
import {
  applyEdits,
  noEdits,
  type Row,
  type Rules,
  withCell,
  withSettings,
} from "../../src/admin/rules/draft";

function row(name: string, specializes: string | null = null, edited = false): Row {
  const cells = [{ segment: "labs", permitted: ["read"] }];
  return {
    role: { name, label: name },
    specializes,
    edited,
    ceiling: "CLINICAL_CARE",
    ownWardCeiling: null,
    cells,
  };
}

const [surgeon, physician] = [row("Surgeon", "Physician"), row("Physician")];
const saved: Rules = {
  version: 1,
  open: false,
  rows: [surgeon, physician, row("Radiologist", "Physician", true)],
  tasks: [],
  exclusiveRoles: [],
  headCounts: [],
  ageOfMajority: 18,
};

test("a specialty follows its parent's edit unless it has its own row, and is saved after it", () => {
  const edits = withCell(withCell(noEdits, surgeon, "labs", ["read", "delete"]), physician, "labs", [
    "update",
  ]);
  const { rules, input } = applyEdits(saved, edits);
  expect(rules.rows.map(({ cells }) => cells[0]?.permitted)).toEqual([
    ["update", "delete"],
    ["update"],
    ["read"],
  ]);
  expect(input.rows).toMatchObject([{ role: "Physician" }, { role: "Surgeon" }]);
});

test("an edit that was taken back is not sent", () => {
  const opened = withSettings(noEdits, { open: true }, saved);
  const edits = withCell(withSettings(opened, { open: false }, saved), surgeon, "labs", ["read"]);
  expect(applyEdits(saved, edits).input).toEqual({ rows: [] });
});
