import { expect, type Locator, type Page, type Request } from "@playwright/test";
import type { Visitors } from "../support/fixtures";
import { button } from "../support/screens";
import type { Server } from "../support/server";

/** A walk through the sheets of one part of the app. Each file in tours/ has one as its default export. */
export interface Tour {
  /** The files under src/ whose sheets it tries. Every file with a sheet that takes input must be in a tour. */
  sources: string[];
  walk(world: { server: Server; visitors: Visitors }): Promise<void>;
}

export const topSheet = (page: Page) => page.getByRole("dialog").last();
const question = (page: Page) => page.getByRole("alertdialog");
const noAnswer = (page: Page) => page.getByRole("alert").filter({ hasText: "No answer came" });

/** What the sheet's fields hold, and the secret that it shows. */
const contents = (page: Page) =>
  topSheet(page).evaluate((dialog) => [
    ...[...dialog.querySelectorAll("input, textarea, select")].map((field) => {
      const { value, checked } = field as HTMLInputElement;
      return `${value} ${checked}`;
    }),
    dialog.querySelector("[data-secret] :is(ul, output, code)")?.textContent,
  ]);

/** A click beside the sheet, Escape, Back and the corner button must all leave it as it is. */
export async function expectToSurviveAccidents(page: Page) {
  const [before, address] = [await contents(page), page.url()];
  await page.mouse.click(3, 3);
  await expect(question(page)).toHaveCount(0);
  const accidents = [
    () => topSheet(page).press("Escape"),
    () => page.evaluate(() => window.history.back()),
    () => button(topSheet(page), "Close").click(),
  ];
  for (const accident of accidents) {
    await accident();
    await expect(question(page)).toBeVisible();
    await question(page).press("Escape");
    await expect(question(page)).toHaveCount(0);
  }
  expect(await contents(page)).toEqual(before);
  expect(page.url()).toBe(address);
}

/** Waits between the clicks, so that the second lands on whatever the first has brought. */
async function slowDoubleClick(target: Locator, between: () => Promise<unknown>) {
  const { mouse } = target.page();
  await target.click();
  await between();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

/** Opens a sheet with a double click, whose second click must not close it again. */
export async function openSheet(opener: Locator): Promise<Locator> {
  const dialogs = opener.page().locator("[role=dialog]");
  await slowDoubleClick(opener, () => dialogs.last().waitFor());
  await expect(topSheet(opener.page())).toBeVisible();
  return topSheet(opener.page());
}

const isChange = (request: Request) => /^\s*mutation/.test(request.postDataJSON()?.query ?? "");

/**
 * Presses a button while the connection breaks: the server makes the change, and its reply and all
 * that follow are lost. Then it double-clicks the button. The server must have made the change once.
 */
export async function expectToSaveOnce(confirm: Locator, whileBroken?: () => Promise<unknown>) {
  const page = confirm.page();
  const replies: string[] = [];
  let sent = 0;
  await page.route("**/graphql", async (route) => {
    if (!isChange(route.request())) return sent === 1 ? route.abort() : route.fallback();
    sent++;
    const response = await route.fetch();
    const { errors, error } = await response.json();
    const outcome = response.headers()["idempotent-replayed"] ? "repeated" : "made";
    replies.push((errors?.[0] ?? error)?.message ?? outcome);
    return replies.length === 1 ? route.abort() : route.fulfill({ response });
  });

  await confirm.click();
  await expect(noAnswer(page)).toBeVisible();
  await whileBroken?.();
  await slowDoubleClick(confirm, async () => {
    await expect.poll(() => replies.length).toBeGreaterThan(1);
    await expect(page.locator("[data-busy]")).toHaveCount(0);
  });
  await page.unrouteAll({ behavior: "wait" });
  expect(replies).toEqual(["made", "repeated"]);
}

/** Tries a sheet that is filled in: first the accidents, and then sending it with a lost reply. */
export async function trySending(page: Page, confirm: string) {
  await expectToSurviveAccidents(page);
  const before = await contents(page);
  await expectToSaveOnce(button(topSheet(page), confirm), async () =>
    expect(await contents(page)).toEqual(before),
  );
}

/** Tries a sheet that is filled in and only adds to a draft, so that it sends nothing. */
export async function tryKeeping(page: Page, confirm: string) {
  await expectToSurviveAccidents(page);
  const pressed = await button(topSheet(page), confirm).elementHandle();
  await slowDoubleClick(button(topSheet(page), confirm), async () => pressed?.waitForElementState("hidden"));
}

/** Tries a sheet that shows a secret, and closes it. Returns what its Copy button gave. */
export async function trySecret(page: Page, done = "Done"): Promise<string> {
  await expect(button(topSheet(page), "Copy")).toBeVisible();
  await expectToSurviveAccidents(page);
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(topSheet(page), "Copy").click();
  await expect(topSheet(page)).toContainText("Copied.");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).not.toBe("");
  await button(topSheet(page), done).click();
  return copied;
}
