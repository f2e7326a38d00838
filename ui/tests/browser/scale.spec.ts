import { expect, type Page } from "@playwright/test";
import { test } from "../support/fixtures";
import { button, map, search, sheet, tile } from "../support/screens";
import { fhirExport, withoutDeaths } from "../support/sharedData";

const STAFF = 10_000;
const BATCH = 1000;
const LARGEST_ANSWER = 60_000;
const MOST_TILES = 45;

function nurses(from: number) {
  const ids = Array.from({ length: BATCH }, (_, index) => `nurse-${from + index}`);
  return {
    nodes: ids.map((id, index) => ({ id, kind: "STAFF", name: `Nurse ${from + index}` })),
    links: ids.map((source) => ({ source, relation: "memberOf", target: "ward", role: "Nurse" })),
  };
}

/** Bounds what a step is sent and what it draws. Its time is only reported. */
function meter(page: Page) {
  let sizes: number[] = [];
  page.on("response", async (response) => {
    if (response.headers()["content-type"]?.includes("json")) {
      sizes.push((await response.body().catch(() => "")).length);
    }
  });
  return (name: string, body: () => Promise<void>) =>
    test.step(name, async () => {
      sizes = [];
      const start = performance.now();
      await body();
      await expect(page.getByText("Loading…")).toHaveCount(0);
      const took = Math.round(performance.now() - start);
      const [tiles, largest] = [await page.locator(".tile-frame").count(), Math.max(0, ...sizes)];
      console.log(`${name}: ${took} ms, ${tiles} tiles, largest answer ${largest} bytes`);
      expect(largest).toBeLessThan(LARGEST_ANSWER);
      expect(tiles).toBeLessThan(MOST_TILES);
    });
}

test("10,000 staff and a chart of 1,274 records are sent and drawn a page at a time", async ({
  server,
  visitors,
}) => {
  const { path, patients } = fhirExport("bulk-ndjson");
  const size = ({ resources_per_type }: (typeof patients)[number]) => resources_per_type.Procedure ?? 0;
  const [owner] = patients.toSorted((a, b) => size(b) - size(a));
  const patient = `Patient/${owner.id}`;
  await server.cli("import", "--institution", "Example Hospital", withoutDeaths(path));
  await server.start("serve");

  type Chart = { accessibleRecords: { totalCount: number; nodes: { holder: { id: string } }[] } };
  const query =
    "query ($id: ID) { accessibleRecords(person: $id, first: 2000) { totalCount nodes { holder { id } } } }";
  const { totalCount, nodes } = (await server.graphql<Chart>(query, { id: patient })).accessibleRecords;
  expect(totalCount).toBeGreaterThanOrEqual(1274);
  const holders = nodes.map(({ holder }) => holder.id);
  const held = (id: string) => holders.filter((other) => other === id).length;
  const [hospital] = [...new Set(holders)].toSorted((a, b) => held(b) - held(a));
  await server.changeGraph({
    nodes: [
      { id: "ward", kind: "WARD", name: "Great Ward" },
      { id: "doctor", kind: "STAFF", name: "Dora Doctor" },
    ],
    links: [
      { source: "ward", relation: "partOf", target: hospital },
      { source: "doctor", relation: "memberOf", target: "ward", role: "Physician" },
      { source: patient, relation: "admittedTo", target: "ward" },
    ],
  });
  for (let from = 0; from < STAFF; from += BATCH) await server.changeGraph(nurses(from));
  console.log(`The physician reads ${held(hospital)} of ${totalCount} records`);

  const page = await visitors.asInvited("doctor", "dora");
  const step = meter(page);
  await tile(page, "Great Ward").waitFor();
  await step("open the ward", async () => {
    await tile(page, "Great Ward").click();
    await map(page)
      .getByRole("button", { name: /^Nurse.*10,000 people/ })
      .click();
    await expect(map(page).getByText("1–8 of 10,000")).toBeVisible();
  });
  await step("turn a page of staff", async () => {
    await map(page)
      .getByRole("button", { name: /^Next in/ })
      .click();
    await expect(map(page).getByText(/^9–16 of/)).toBeVisible();
  });
  await step("search among all staff", async () => {
    await search(page, "Nurse");
    await expect(page.getByRole("list", { name: "Search results" }).getByRole("listitem")).toHaveCount(8);
  });
  await step("open the chart", async () => {
    await map(page).locator('.tile[data-kind="PATIENT"]').click();
    await tile(page, "Procedures").click();
    await expect(map(page).getByText(/^1–8 of/)).toBeVisible();
  });
  await step("ask who can see a record", async () => {
    await map(page)
      .getByRole("button", { name: /asked before/ })
      .and(page.locator(":has(.lucide-syringe)"))
      .first()
      .click();
    await expect(page.getByRole("button", { name: /^Show more \((9,9|10,0)\d\d left/ })).toHaveCount(2);
  });
  await step("preview a share of it", async () => {
    await button(page, "Share").click();
    await sheet(page).getByRole("searchbox").fill("Nurse 9999");
    await sheet(page).getByRole("button", { name: "Nurse 9999" }).click();
    await expect(button(sheet(page), "Ask the patient")).toBeEnabled();
  });
});
