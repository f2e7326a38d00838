import { expect, type Locator, type Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { people, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  drag,
  fact,
  map,
  search,
  searchResult,
  sheet,
  tile,
} from "../support/screens";

const YEARS = Array.from({ length: 12 }, (_, index) => 2014 + index);

test("the record that is chosen in a search is the one on the map, and the one that is shared", async ({
  server,
  visitors,
}) => {
  const page = await visitors.asPersona("physician", { timezoneId: "America/Los_Angeles" });
  const { search: found } = await server.graphql<{
    search: { nodes: { patient: { id: string }; holder: { id: string } }[] };
  }>(`{ search(text: "Paula x-ray") { nodes { ... on Record { patient { id } holder { id } } } } }`, {});
  const [{ patient, holder }] = found.nodes;
  await server.changeGraph({
    records: YEARS.map((year) => ({
      id: `weight-${year}`,
      name: "Body Weight",
      patient: patient.id,
      holder: holder.id,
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
    patient.id,
  );
  expect(grants.nodes).toEqual([{ grantee: { name: people.specialist } }]);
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
