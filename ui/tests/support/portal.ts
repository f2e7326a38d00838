import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "./axe";
import { goToTab } from "./screens";
import type { Server } from "./server";

export const withMarkup = (name: string) => `<img src=x onerror=console.error(1)> ${name}`;

/** Demo people and a record, renamed so that each screen that shows them proves that names stay text. */
export const SPECIALIST = withMarkup("Dr. Bruno Legend");
export const ALLERGY = withMarkup("Penicillin allergy");

/** Ids of the demo patient's records. */
export const paulas = {
  xray: "patient/record-1",
  blood: "patient/record-2",
  allergy: "patient/record-5",
  pneumonia: "patient/record-6",
};

export async function startDemo(server: Server) {
  await server.start("demo");
  await server.changeGraph({
    nodes: [{ id: "specialist", kind: "STAFF", name: SPECIALIST }],
    records: [
      { id: paulas.allergy, name: ALLERGY, patient: "patient", holder: "northgate", segment: "allergies" },
    ],
  });
}

/** Calls the API as one person, for the steps of a story that happen outside the portal. */
export function apiAs(server: Server, person: string) {
  const call = <Data>(query: string) => server.graphql<Data>(query, {}, person);
  return {
    call,
    async reads(record: string) {
      return (
        await call<{ check: { allowed: boolean } }>(`{ check(input: {record: "${record}"}) { allowed } }`)
      ).check.allowed;
    },
  };
}

export async function expectSound(page: Page) {
  await expectAccessible(page);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
}

export const heading = (page: Page) => page.getByRole("heading", { level: 1 });

export async function openSetting(page: Page, name: string) {
  await goToTab(page, "Settings");
  await page.getByRole("main").getByRole("link", { name }).click();
  await expect(heading(page)).toHaveText(name);
}

export const riskWarning = (page: Page) => page.getByRole("alert").filter({ hasText: "health at risk" });
