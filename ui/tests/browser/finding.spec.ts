import { expect, type Locator, type Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { people, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  drag,
  dropOn,
  fact,
  map,
  openChart,
  search,
  searchResult,
  sheet,
  tile,
} from "../support/screens";
import type { Server } from "../support/server";

const YEARS = Array.from({ length: 12 }, (_, index) => 2014 + index);

async function paulasChart(server: Server) {
  const { search: found } = await server.graphql<{
    search: { nodes: { patient: { id: string }; holder: { id: string } }[] };
  }>(`{ search(text: "Paula x-ray") { nodes { ... on Record { patient { id } holder { id } } } } }`, {});
  const [{ patient, holder }] = found.nodes;
  return { patient: patient.id, holder: holder.id };
}

test("the record that is chosen in a search is the one on the map, and the one that is shared", async ({
  server,
  visitors,
}) => {
  const page = await visitors.asPersona("physician", { timezoneId: "America/Los_Angeles" });
  const { patient, holder } = await paulasChart(server);
  await server.changeGraph({
    records: YEARS.map((year) => ({
      id: `weight-${year}`,
      name: "Body Weight",
      patient,
      holder,
      segment: "labs",
      date: `${year}-05-03T00:00:00Z`,
    })),
  });
  const weight = tile(page, "Body Weight");
  async function choose() {
    await search(page, "paula weight 2016");
    await searchResult(page, `Body Weight 3 May 2016 ${people.patient}, born`).click();
    await expect(weight).toHaveCount(1);
    await expect(weight).toContainText("3 May 2016");
    await expect(weight).toHaveAttribute("aria-current", "true");
    await expect(weight).toBeInViewport({ ratio: 1 });
    await expect(details(page)).toBeFocused();
  }

  await choose();
  await expect(fact(details(page), "Date")).toHaveText("3 May 2016");
  await expectAccessible(page);
  await map(page)
    .getByRole("button", { name: /^Show all/ })
    .click();
  await expect(weight.first()).toContainText("2025");
  await choose();

  await drag(page, await search(page, people.specialist), weight);
  await expect(sheet(page)).toContainText("Body Weight, 3 May 2016");
  await confirmSheet(page, "Share");
  const { grants } = await server.graphql<{ grants: { nodes: unknown[] } }>(
    `{ grants(record: "weight-2016") { nodes { grantee { name } } } }`,
    {},
    patient,
  );
  expect(grants.nodes).toEqual([{ grantee: { name: people.specialist } }]);
});

test("the readings of one year are ticked in a chart, and shared as one", async ({ server, visitors }) => {
  const page = await visitors.asPersona("physician");
  const { patient, holder } = await paulasChart(server);
  const times = [
    "2019-08-03T08:05:00Z",
    "2019-08-03T12:30:00Z",
    ...YEARS.map((year) => `${year}-05-03T09:00:00Z`),
  ];
  await server.changeGraph({
    records: times.map((date) => ({ id: date, name: "Heart rate", patient, holder, segment: "labs", date })),
  });
  await search(page, "heart rate 2019");
  await expect(searchResult(page, "Heart rate 3 Aug 2019, 10:05")).toBeVisible();
  await expect(searchResult(page, "Heart rate 3 Aug 2019, 14:30")).toBeVisible();

  await openChart(page);
  await dropOn(page, people.specialist, people.patient);
  const share = sheet(page).locator("[type=submit]");
  await expect(share).toBeEnabled();
  await button(sheet(page), "Choose records").click();
  await expect(sheet(page)).toContainText("Tick at least one record");
  await expect(share).toBeDisabled();
  const filter = sheet(page).getByRole("searchbox", { name: "Filter records" });
  await filter.fill("heart rate 2019");
  await expect(sheet(page).getByRole("group", { name: "Records" })).toContainText(/14:30.*10:05.*3 May 2019/);
  await sheet(page).getByRole("checkbox", { name: "3 Aug 2019, 14:30" }).check();
  await expect(share).toBeEnabled();
  await filter.press("Enter");
  await button(sheet(page), "Tick all 3").click();
  await expect(sheet(page).getByRole("heading")).toHaveText(`Share 3 chosen records of ${people.patient}`);
  await expect(share).toBeEnabled();
  await expectAccessible(page);
  await share.click();
  await expect(sheet(page)).toBeHidden();

  const { grants } = await server.graphql<{ grants: { nodes: { records: { record: { id: string } }[] }[] } }>(
    `{ grants(record: "${times[1]}") { nodes { records { record { id } } } } }`,
    {},
    patient,
  );
  expect(grants.nodes.map(({ records }) => records.map(({ record }) => record.id).sort())).toEqual([
    times.filter((time) => time.startsWith("2019")).sort(),
  ]);
});

/** Presses Enter on each target in turn, and counts the Tabs that it takes to get there. */
function keyboardOf(page: Page) {
  const keyboard = {
    tabs: 0,
    async press(target: Locator) {
      await expect(target).toBeEnabled();
      while (
        keyboard.tabs < 60 &&
        !(await target.evaluate((element) => element === document.activeElement))
      ) {
        await page.keyboard.press("Tab");
        keyboard.tabs++;
      }
      await page.keyboard.press("Enter");
    },
  };
  return keyboard;
}

test("a share takes a handful of Tabs, and the focus follows what is opened", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await tile(page, people.patient).waitFor();
  const keyboard = keyboardOf(page);

  await keyboard.press(button(page, "Skip to the search"));
  await page.keyboard.type("paula blood count");
  await keyboard.press(searchResult(page, "Blood count"));
  await expect(details(page)).toBeFocused();
  await keyboard.press(button(details(page), "Share"));
  await expect(sheet(page).getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("legend");
  await keyboard.press(searchResult(page, people.specialist));
  await expect(button(sheet(page), "Share")).toBeEnabled();
  await page.keyboard.press("Enter");
  await expect(tile(page, "Active")).toBeVisible();
  expect(keyboard.tabs).toBeLessThanOrEqual(4);

  await expect(sheet(page)).toBeHidden();
  await page.keyboard.press("Control+k");
  await page.keyboard.type("demo-0001");
  await keyboard.press(searchResult(page, `${people.patient} Born`));
  await expect(fact(details(page), "Number")).toHaveText("DEMO-0001");
  await expect(details(page)).toBeFocused();
  await page.keyboard.press("Shift+Tab");
  await page.keyboard.press("Enter");
  await expect(tile(page, people.patient)).toBeFocused();
  await keyboard.press(tile(page, "Chest X-ray"));
  await expect(details(page).getByRole("heading", { name: "Chest X-ray" })).toBeVisible();
  await expect(details(page)).toBeFocused();
});
