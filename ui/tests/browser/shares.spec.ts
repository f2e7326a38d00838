import { expect, type Page } from "@playwright/test";
import { PHONE, people, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  dropOn,
  fact,
  goToTab,
  map,
  openChart,
  requestFor,
  search,
  sheet,
  tile,
} from "../support/screens";

const toast = (page: Page) => page.locator(".toasts");

test("a share with a ward is promised and confirmed as its members get it", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await openChart(page);
  await details(page)
    .getByRole("button", { name: /^Share/ })
    .click();
  await (await search(page, "Radiology")).press("Enter");
  const role = sheet(page).getByLabel("Who in it?");
  await expect(role).toBeFocused();

  await role.selectOption("Nurse");
  await expect(sheet(page)).toContainText("Nobody gets access for now, since Radiology has no nurse.");
  await role.selectOption("Technician");
  await expect(sheet(page)).toContainText("Their role may not read this kind of record.");
  const promise = (await sheet(page).getByText("It reaches 1 person.").textContent()) ?? "";
  await confirmSheet(page, "Share");
  await expect(toast(page)).toContainText(promise.slice(0, promise.indexOf(" record")));
});

test("a share and its extensions are one thing", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  const patient = await visitors.asPersona("patient", PHONE);
  const cards = patient.getByRole("article", { name: people.specialist });
  await openChart(page);

  await dropOn(page, people.specialist, "Chest X-ray");
  await expect(sheet(page).getByRole("radio", { name: "24 hours" })).toBeFocused();
  await confirmSheet(page, "Ask the patient");
  await expect(toast(page)).toContainText(`${people.patient} has been asked.`);
  await button(requestFor(patient, "Chest X-ray"), "Approve").tap();

  await tile(page, "Active").filter({ hasText: people.specialist }).click();
  await button(map(page), "Extend").click();
  await confirmSheet(page, "Ask the patient");
  await expect(tile(page, "Extension asked")).toContainText("24 hours left");
  await button(map(page), "Extend").click();
  await confirmSheet(page, "Ask the patient");
  await goToTab(patient, "Sharing");
  await expect(cards).toContainText("awaits the patient's approval");

  await goToTab(patient, "Inbox");
  await button(requestFor(patient, "Chest X-ray"), "Approve").tap();
  await expect(fact(details(page), "How long")).toContainText("3 days left");

  await button(map(page), "Extend").click();
  await confirmSheet(page, "Ask the patient");
  const extension = requestFor(patient, "for longer?");
  await expect(extension).toContainText("This is an extension");
  await button(extension, "Decline").tap();
  await expect(toast(patient)).toContainText(
    "The present access to 1 record that you declined runs on until",
  );

  await button(map(page), "Revoke").click();
  await confirmSheet(page, "Revoke access");
  await expect(toast(page)).toContainText(`${people.specialist} can no longer read “Chest X-ray`);
  await expect(tile(page, "Active")).toBeHidden();
  await goToTab(patient, "Sharing");
  await expect(cards).toHaveCount(0);
});
