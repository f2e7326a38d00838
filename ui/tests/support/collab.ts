import { expect, type Page } from "@playwright/test";
import type { Persona } from "./fixtures";
import { button, drag, search, sheet } from "./screens";
import type { Server } from "./server";

export const emergencyTeam = {
  Physician: "Dr. Kofi Ballad",
  Nurse: "Lena Sonnet",
  "X-ray technician": "Ravi Riddle",
  "EKG technician": "Edda Whimsy",
  Radiologist: "Dr. Priya Mythwell",
  Cardiologist: "Dr. Inès Novella",
  "Primary care physician": "Dr. Hugo Anecdote",
};

const startsWith = (words: string) => ({ name: new RegExp(`^${words}`) });

export const stepCard = (page: Page, name: string) => page.getByRole("article", { name, exact: true });
export const myPart = (page: Page, step: string) =>
  page.getByRole("region", { name: `Your part in “${step}”` });
export const stepTile = (page: Page, name: string) =>
  page.getByRole("region", { name: "Drawing" }).getByRole("button", startsWith(name));
export const seat = (page: Page, label: string) =>
  page.getByRole("list", { name: "Seats" }).getByRole("button", startsWith(label));

export async function expectStates(page: Page, states: string[]) {
  await expect(page.locator(".step-card > :first-child .badge")).toHaveText(states);
}

export async function fillEmergencySeats(page: Page) {
  for (const [label, name] of Object.entries(emergencyTeam)) {
    await drag(page, await search(page, name), seat(page, label));
    await expect(seat(page, label)).toContainText(name);
  }
}

/** Stays at the same address, unlike the demo bar. */
export async function become(page: Page, server: Server, persona: Persona) {
  const address = page.url();
  // The open page would refresh itself under the next person's sign-in.
  await page.goto("about:blank");
  await expect(await page.request.post(`${server.url}/demo/sign-in`, { data: { persona } })).toBeOK();
  await page.goto(address);
}

export async function join(page: Page, step: string) {
  await myPart(page, step).getByRole("button", startsWith("Join")).click();
  await expect(button(myPart(page, step), "Leave")).toBeVisible();
}

export async function signOff(page: Page, step: string) {
  await button(myPart(page, step), "Sign off").click();
  await expect(button(myPart(page, step), "Sign off")).toBeHidden();
}

/** Presses a permission's button, does what its sheet asks, and waits until it counts. */
export async function act(page: Page, step: string, name: string, inSheet?: () => Promise<void>) {
  const item = myPart(page, step)
    .getByRole("listitem")
    .filter({ has: button(page, name) });
  await button(item, name).click();
  await inSheet?.();
  await expect(sheet(page)).toBeHidden();
  await expect(item).toContainText("Done by");
}

/** Starts a step for Sam, in which the radiologist and the physician are at work. Returns what moves a member. */
export async function startStep(page: Page, server: Server, permissions: string) {
  const { startCollaboration } = await server.graphql<{ startCollaboration: { id: string } }>(
    `mutation { startCollaboration(input: {
      patient: "er-patient"
      members: [{ seat: "reader", person: "radiologist" }, { seat: "own", person: "er-physician" }]
      workflow: {
        name: "Review"
        seats: [{ key: "reader", role: "Radiologist" }, { key: "own", role: "Physician" }]
        steps: [{ key: "Reading", team: ["reader", "own"], permissions: [${permissions}], constraints: { minPeople: 2 } }]
      }
    }) { id } }`,
    {},
    "er-physician",
  );
  const { id } = startCollaboration;
  await server.graphql(
    `mutation { answerConsentRequest(id: "${id}", approve: true) { id } }`,
    {},
    "er-patient",
  );
  const move = (person: string, mutation: string) =>
    server.graphql(`mutation { ${mutation}(collaboration: "${id}", step: "Reading") { id } }`, {}, person);
  await move("radiologist", "joinStep");
  await move("er-physician", "joinStep");
  await page.goto(`${server.url}/#/collaboration?id=${id}`);
  return move;
}
