import { expect, type Locator, type Page, type Request } from "@playwright/test";
import { button, sheet } from "./screens";

const question = (page: Page) => page.getByRole("alertdialog");

/** What the sheet's fields hold, and the secret that it shows. */
const contents = (page: Page) =>
  sheet(page).evaluate((dialog) => [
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
    () => sheet(page).press("Escape"),
    () => page.evaluate(() => window.history.back()),
    () => button(sheet(page), "Close").click(),
  ];
  for (const accident of accidents) {
    await accident();
    await expect(question(page)).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(question(page)).toHaveCount(0);
  }
  expect(await contents(page)).toEqual(before);
  expect(page.url()).toBe(address);
}

/** Waits between the clicks, so that the second lands on whatever the first has brought. */
export async function slowDoubleClick(target: Locator, between: () => Promise<unknown>) {
  const { mouse } = target.page();
  await target.click();
  await between();
  await mouse.down({ clickCount: 2 });
  await mouse.up({ clickCount: 2 });
}

const isChange = (request: Request) => /^\s*mutation/.test(request.postDataJSON()?.query ?? "");

/**
 * Sends the sheet while the connection breaks: the server makes the change, and its reply and all
 * that follow are lost. Then it sends the sheet again, with a double click. The server must have
 * made the change once.
 */
export async function expectToSaveOnce(page: Page, confirm: Locator) {
  const before = await contents(page);
  const replies: string[] = [];
  let broken = false;
  await page.route("**/graphql", async (route) => {
    if (broken) return route.abort();
    if (!isChange(route.request())) return route.fallback();
    broken = replies.length === 0;
    const response = await route.fetch();
    const { errors } = await response.json();
    replies.push(errors?.[0].message ?? (response.headers()["idempotent-replayed"] ? "repeated" : "made"));
    return broken ? route.abort() : route.fulfill({ response });
  });

  await confirm.click();
  await expect(sheet(page).getByRole("alert").filter({ hasText: "No answer came" })).toBeVisible();
  expect(await contents(page)).toEqual(before);
  broken = false;
  await slowDoubleClick(confirm, () =>
    expect(page.getByRole("alert").filter({ hasText: "No answer came" })).toHaveCount(0),
  );
  await expect.poll(() => replies).toEqual(["made", "repeated"]);
  await page.unrouteAll({ behavior: "wait" });
}
