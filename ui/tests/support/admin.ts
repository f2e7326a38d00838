import { expect, type Locator, type Page } from "@playwright/test";
import { expectAccessible } from "./axe";
import { button, confirmSheet, sheet } from "./screens";
import type { Server } from "./server";

const withMarkup = (name: string) => `<img src=x onerror=console.error(1)> ${name}`;

/** People of the demo whom `startDemo` renames, so that every screen meets a name that looks like markup. */
export const marked = {
  patient: withMarkup("Otto Specimen"),
  nurse: withMarkup("Noor Parable"),
  task: withMarkup("Take blood"),
};

export async function startDemo(server: Server) {
  await server.start("demo");
  await server.changeGraph({
    nodes: [
      { id: "patient-2", kind: "PATIENT", name: marked.patient },
      { id: "nurse", kind: "STAFF", name: marked.nurse },
    ],
  });
}

export async function mayRead(server: Server, person: string, record: string) {
  const query = "query ($record: ID!) { check(input: { record: $record }) { allowed } }";
  return (await server.graphql<{ check: { allowed: boolean } }>(query, { record }, person)).check.allowed;
}

export const tabs = (page: Page) => page.getByRole("navigation", { name: "Pages" }).getByRole("link");
export const main = (page: Page) => page.getByRole("main");
export const region = (page: Page, name: string | RegExp) => page.getByRole("region", { name });

export async function openPage(page: Page, name: string) {
  await tabs(page).filter({ hasText: name }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
}

/** The view is in the address, so the radio follows a moment after the click. */
export async function switchView(page: Page, name: string) {
  const radio = page.getByRole("radio", { name, exact: true });
  await radio.click();
  await expect(radio).toBeChecked();
}

/** Fills a picker by searching for a name, replacing what it held. */
export async function pick(within: Locator, label: string, name: string) {
  const clear = button(within, `Change: ${label}`);
  const box = within.getByRole("searchbox", { name: label, exact: true });
  await expect(clear.or(box)).toBeVisible();
  if (await clear.isVisible()) await clear.click();
  await box.fill(name);
  await within.getByRole("list", { name: "Search results" }).getByRole("button", { name }).click();
  await expect(within.getByRole("group", { name: label, exact: true })).toContainText(name);
}

export async function propose(page: Page, reason: string) {
  await sheet(page).getByLabel("Reason").fill(reason);
  await confirmSheet(page, "Propose");
}

/** Accessible, and no name has turned into an element. */
export async function expectSound(page: Page) {
  await expectAccessible(page);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
}
