import { expect, type Locator, type Page } from "@playwright/test";
import { people } from "./fixtures";

export const map = (page: Page) => page.getByRole("region", { name: "Map" });
export const details = (page: Page) => page.getByRole("region", { name: "Details" });
export const sheet = (page: Page) => page.getByRole("dialog");
export const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });

/** A tile on the map, by the start of what it says. */
export function tile(page: Page, name: string): Locator {
  return map(page)
    .getByRole("button")
    .filter({ has: page.getByText(name, { exact: true }) });
}

export function searchResult(page: Page, name: string): Locator {
  return page.getByRole("list", { name: "Search results" }).getByRole("button", { name }).first();
}

export async function search(page: Page, name: string): Promise<Locator> {
  await page.getByRole("searchbox").last().fill(name);
  return searchResult(page, name);
}

export async function openChart(page: Page, patient = people.patient) {
  await tile(page, patient).first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(patient);
}

export async function centreOf(element: Locator) {
  const box = await element.boundingBox();
  if (!box) throw new Error(`${element} is not on screen`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Presses on one element and moves to another, with the button still down. */
export async function dragOver(page: Page, source: Locator, target: Locator) {
  await target.waitFor();
  await source.hover();
  await page.mouse.down();
  const { x, y } = await centreOf(target);
  await page.mouse.move(x, y, { steps: 6 });
}

export async function drag(page: Page, source: Locator, target: Locator) {
  await dragOver(page, source, target);
  await page.mouse.up();
}

/** Drags someone from the search onto a tile, which opens the share sheet. */
export async function dropOn(page: Page, grantee: string, target: string) {
  await drag(page, await search(page, grantee), tile(page, target));
  await expect(sheet(page)).toContainText(grantee);
}

export async function confirmSheet(page: Page, label: string) {
  await button(sheet(page), label).click();
  await expect(sheet(page)).toBeHidden();
}

export async function chooseFromMenu(page: Page, menu: Locator, entry: string | RegExp) {
  await menu.click();
  await page.getByRole("menuitem", { name: entry }).click();
}

export async function skipAhead(page: Page, length: string) {
  const moved = page.waitForResponse("**/demo/clock");
  await chooseFromMenu(page, button(page, "Skip ahead"), length);
  await moved;
}

export async function goToTab(page: Page, name: string) {
  await page.getByRole("navigation").getByRole("link", { name }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
}

export const requestFor = (page: Page, record: string) => page.getByRole("article", { name: record });

/** The value that a card gives for one of its facts. */
export const fact = (card: Locator, label: string) => card.locator(`dt:text-is("${label}") + dd`);

export async function tabTo(page: Page, target: Locator) {
  await target.waitFor();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reached ${target}`);
}

export async function pressByKeyboard(page: Page, target: Locator) {
  await tabTo(page, target);
  await page.keyboard.press("Enter");
}

export const part = (page: Page, title: string) =>
  details(page).getByRole("region", { name: title, exact: true });

export const openInbox = (page: Page) => page.getByRole("button", { name: /^Inbox/ }).click();

/** Draws a line from the dot on one tile to another element. */
export const drawEdge = (page: Page, from: Locator, to: Locator) =>
  drag(page, from.locator(".edge-handle"), to);

export async function expectNoInjectedImage(page: Page) {
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
}
