import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "@playwright/test";

interface ExpectedPatient {
  id: string;
  name: string;
  resources_per_type: Record<string, number>;
  encounter_practitioners: { name: string; resolves_to: string }[];
}

/** A folder of data beside the repository. Without it a test is skipped, except in CI. */
export function sharedPath(name: string): string {
  const path = join(import.meta.dirname, "../../../../shared/data", name);
  test.skip(!existsSync(path) && process.env.CI !== "true", `${path} is missing`);
  return path;
}

export function fhirExport(name: string): { path: string; patients: ExpectedPatient[] } {
  const path = sharedPath(`fhir/${name}`);
  return { path, patients: JSON.parse(readFileSync(join(path, "expected.json"), "utf8")).patients };
}

/** The largest chart of the bulk export is a dead patient's. In this copy nobody has died, so she can use the portal. */
export function withoutDeaths(path: string): string {
  const copy = test.info().outputPath("export");
  mkdirSync(copy);
  for (const name of readdirSync(path).filter((file) => file.endsWith(".ndjson"))) {
    const lines = readFileSync(join(path, name), "utf8");
    writeFileSync(join(copy, name), lines.replace(/"deceasedDateTime":"[^"]*"/g, '"deceasedBoolean":false'));
  }
  return copy;
}
