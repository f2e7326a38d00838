import { expect, type Locator, type Page } from "@playwright/test";
import { people, test } from "../support/fixtures";
import {
  button,
  centreOf,
  confirmSheet,
  details,
  drag,
  dragOver,
  dropOn,
  map,
  openChart,
  search,
  searchResult,
  sheet,
  tile,
} from "../support/screens";

async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reached ${target}`);
}

async function pressByKeyboard(page: Page, target: Locator) {
  await tabTo(page, target);
  await page.keyboard.press("Enter");
}

test("a record is shared by keyboard alone", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await pressByKeyboard(page, tile(page, people.patient));
  await pressByKeyboard(page, tile(page, "Blood count"));
  await pressByKeyboard(page, button(details(page), "Share"));
  await expect(sheet(page).getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("legend");
  await pressByKeyboard(page, searchResult(page, people.specialist));

  await tabTo(page, sheet(page).getByRole("radio", { name: "24 hours" }));
  await page.keyboard.press("ArrowRight");
  await expect(button(sheet(page), "Share")).toBeEnabled();
  await pressByKeyboard(page, button(sheet(page), "Share"));
  await expect(tile(page, "Active")).toContainText("2 days left");
});

test("a grant is an edge that moves no tile, and is revoked in place", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await openChart(page);
  const record = page.locator(".react-flow__node").filter({ hasText: "Blood count" });
  const place = await record.evaluate((node) => node.style.transform);

  await dropOn(page, people.specialist, "Blood count");
  await confirmSheet(page, "Share");
  await tile(page, "Active").click();
  await expect(page.locator(".grant-edge")).not.toHaveCount(0);
  expect(await record.evaluate((node) => node.style.transform)).toBe(place);

  await button(details(page), "Revoke").click();
  await confirmSheet(page, "Revoke access");
  await expect(details(page).getByRole("article")).toContainText("Revoked");
  await expect(page.locator(".grant-edge")).toHaveCount(0);
});

test("a ward is dragged from the map onto a whole patient", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await drag(page, map(page).locator('.tile[data-kind="WARD"]').first(), tile(page, people.patient));
  await expect(sheet(page).getByRole("heading")).toHaveText(`Share the records of ${people.patient}`);
  await sheet(page).getByLabel("Who in it?").selectOption("Nurse");
  await expect(sheet(page)).toContainText(`${people.patient} will be asked about`);
  await confirmSheet(page, "Share");
  await expect(details(page).getByRole("article").first()).toContainText(/nurse/i);
});

test("a drop on a cluster shares all that it holds", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await openChart(page, "Otto Specimen");
  await expect(tile(page, "Lab results")).toContainText("14 records");
  await dropOn(page, people.specialist, "Lab results");
  await confirmSheet(page, "Share");

  const specialist = await visitors.asPersona("specialist");
  await expect(tile(specialist, "Shared with me")).toContainText("14 records");
});

test("a finger drags a search result by its grip", async ({ visitors }) => {
  const page = await visitors.asPersona("physician", { hasTouch: true });
  await openChart(page);
  const grip = await centreOf((await search(page, people.specialist)).locator(".grip"));
  const record = await centreOf(tile(page, "Blood count"));
  const screen = await page.context().newCDPSession(page);
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [grip] });
  await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [record] });
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect(sheet(page).getByRole("heading")).toHaveText("Share Blood count");
});

test("only valid targets light up, and Escape calls a drag off", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await openChart(page);
  await dragOver(page, await search(page, people.specialist), tile(page, "Chest X-ray"));
  await expect(page.getByText("Share Chest X-ray")).toBeVisible();
  await expect(tile(page, people.physician)).toHaveCSS("opacity", "0.4");
  await expect(tile(page, "Blood count")).toHaveCSS("opacity", "1");

  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(tile(page, people.physician)).toHaveCSS("opacity", "1");
  await expect(sheet(page)).toBeHidden();
});

test("a nurse is told why she can read a record, and is not offered to share it", async ({ visitors }) => {
  const page = await visitors.asPersona("nurse");
  await tile(page, people.patient).waitFor();
  await expect(page.locator("[data-draggable], [data-drop]")).toHaveCount(0);
  await (await search(page, "Chest X-ray")).click();
  await expect(details(page).getByRole("region", { name: "Why you can see it" })).toContainText(
    "is admitted to",
  );
  await expect(details(page).getByRole("region", { name: "Who can see it" })).toContainText(people.physician);
  await expect(button(details(page), "Share")).toBeHidden();
});

test("each view has an address, and Back works", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await openChart(page);
  await tile(page, "Chest X-ray").click();
  await page.reload();
  await expect(details(page).getByRole("heading", { name: "Chest X-ray" })).toBeVisible();

  await page.goBack();
  await expect(details(page).getByRole("heading", { name: people.patient })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Overview");
});

test("the address of a hidden patient shows nothing of them", async ({ visitors }) => {
  const physician = await visitors.asPersona("physician");
  await openChart(physician);
  const specialist = await visitors.asPersona("specialist");
  await specialist.goto(physician.url());
  await expect(specialist.getByRole("heading", { level: 1 })).toHaveText("This is not available");
  await expect(specialist.getByRole("main")).not.toContainText(people.patient);
});
