import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { enterCredentials, PASSWORD, people, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  drag,
  dragOver,
  drawEdge,
  expectNoInjectedImage,
  openChart,
  openInbox,
  part,
  pressByKeyboard,
  search,
  searchResult,
  sheet,
  tile,
} from "../support/screens";

const WARD = "<img src=x onerror=console.error(1)> Sleep Lab";

async function fillIn(page: Page, kind: string, name: string) {
  await button(page, "Add").click();
  await sheet(page).getByRole("radio", { name: kind }).check();
  await sheet(page).getByLabel("Name").fill(name);
}

async function open(page: Page, name: string) {
  await (await search(page, name)).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
}

test("an administrator builds a ward by drag and drop, and sees each effect first", async ({ visitors }) => {
  const page = await visitors.asPersona("admin");
  const preview = sheet(page).getByRole("status");

  await test.step("a new ward goes where the map is, and is moved by a drop", async () => {
    await open(page, "Internal Medicine");
    await fillIn(page, "Ward", WARD);
    await expect(sheet(page).getByRole("radio", { name: "Institution" })).toBeHidden();
    await expect(preview).toContainText(`${WARD} is part of Internal Medicine`);
    await confirmSheet(page, "Add");

    await dragOver(page, tile(page, WARD), tile(page, "Cardiac Ward"));
    await expect(tile(page, "Dr. Henrik Saga")).toHaveCSS("opacity", "0.4");
    await expect(tile(page, "Northgate Example Hospital")).toHaveCSS("opacity", "1");
    await page.mouse.up();
    await expect(sheet(page)).toContainText("It will no longer be part of Internal Medicine");
    await confirmSheet(page, "Save");
    await expect(tile(page, WARD)).toBeHidden();
  });

  await test.step("a ward cannot become part of its own part", async () => {
    await open(page, WARD);
    await drag(page, tile(page, "Cardiac Ward"), tile(page, WARD));
    await expect(preview).toContainText(`"${WARD}" is already below "Cardiac Ward"`);
    await expectAccessible(page);
    await expect(button(sheet(page), "Save")).toBeDisabled();
    await confirmSheet(page, "Cancel");
  });

  await test.step("a dropped patient is transferred", async () => {
    await drag(page, await search(page, "Imani Placeholder"), tile(page, WARD));
    await expect(sheet(page).getByLabel("Leaves Respiratory Ward")).toBeChecked();
    await expect(preview).toContainText("loses the patient Imani Placeholder");
    await confirmSheet(page, "Save");
  });

  await test.step("a new nurse gets a role, dates and a shift", async () => {
    await fillIn(page, "Staff", "Nell Newcomer");
    await sheet(page).getByLabel("Staff number").fill("E-17");
    await sheet(page).getByLabel("Role").selectOption("Nurse");
    await expect(preview).toContainText(/Nell Newcomer.*gains the patient Imani Placeholder/);
    await sheet(page).getByLabel("Last day").fill("2001-01-01");
    await expect(preview).toContainText("The last day cannot be in the past");
    await sheet(page).getByLabel("Last day").fill("2099-06-30");
    await sheet(page).getByLabel("Works a shift").check();
    await expect(button(sheet(page), "Add")).toBeEnabled();
    await expectAccessible(page);
    await confirmSheet(page, "Add");
    await expect(part(page, "Links")).toContainText(/works as nurse in.*Until the end of .* 2099.*08:00/);
    await expectNoInjectedImage(page);
  });

  await test.step("linking her there again changes the post that she has", async () => {
    await button(details(page), "Link to…").click();
    await sheet(page).getByRole("searchbox").fill("Sleep Lab");
    await sheet(page).getByRole("button", { name: "Sleep Lab" }).click();
    await expect(sheet(page).getByLabel("Last day")).toHaveValue("2099-06-30");
    await sheet(page).getByLabel("Last day").fill("2098-01-31");
    await sheet(page).getByLabel("Works a shift").uncheck();
    await expect(preview).toContainText("until the end of 31 January 2098, at all hours");
    await expectAccessible(page);
    await confirmSheet(page, "Save");
    await expect(page.getByText("until the end of 31 January 2098, at all hours")).toBeVisible();
    await expect(part(page, "Links").getByRole("listitem")).toHaveCount(1);
  });

  await test.step("her role and number are corrected, and then she is removed", async () => {
    await details(page).getByRole("button", { name: "Change: Nell Newcomer" }).click();
    await sheet(page).getByLabel("Role").selectOption("Technician");
    await expect(preview).toContainText(/Nell Newcomer \(nurse.*Nell Newcomer \(technician/);
    await expect(preview).toContainText("Access changes for 1 person");
    await expect(button(sheet(page), "Save")).toBeEnabled();
    await confirmSheet(page, "Save");
    await expect(part(page, "Links").getByRole("listitem")).toHaveText([/works as technician in.*2098/]);

    await button(details(page), "Correct details").click();
    await expect(sheet(page).getByLabel("Staff number")).toHaveValue("E-17");
    await sheet(page).getByLabel("Staff number").fill("E-71");
    await expect(preview).toContainText("Nell Newcomer has the number E-71");
    await expectAccessible(page);
    await confirmSheet(page, "Save");

    await button(details(page), "Remove").click();
    await expect(preview).toContainText("Nell Newcomer is removed");
    await confirmSheet(page, "Remove");
    await expect(tile(page, "Nell Newcomer")).toBeHidden();
  });

  await test.step("a dropped colleague keeps their role, and nobody adds themselves", async () => {
    await drag(page, await search(page, "Mei Allegory"), tile(page, WARD));
    await expect(sheet(page).getByLabel("Role")).toHaveValue("Nurse");
    await confirmSheet(page, "Save");
    await drag(page, await search(page, "Arlo Mockford"), tile(page, WARD));
    await expect(preview).toContainText("Not allowed");
    await confirmSheet(page, "Cancel");
  });

  await test.step("a drawn edge makes a team treat a patient, until the link is ended", async () => {
    await openChart(page, "Imani Placeholder");
    await drawEdge(page, tile(page, "Imani Placeholder"), await search(page, "Diabetes Team"));
    await expect(preview).toContainText("Dr. Selin Storey");
    await confirmSheet(page, "Save");
    await expect(tile(page, "Diabetes Team")).toBeVisible();
    await expectAccessible(page);
    await button(page, "End: Diabetes Team treats Imani Placeholder").click();
    await expect(preview).toContainText(/Dr. Selin Storey.*loses/);
    await expectAccessible(page);
    await confirmSheet(page, "End link");
    await expect(tile(page, "Diabetes Team")).toBeHidden();
  });

  await test.step("a link is made by keyboard alone", async () => {
    await open(page, people.colleague);
    await pressByKeyboard(page, button(details(page), "Link to…"));
    await page.keyboard.type("imani");
    await pressByKeyboard(page, searchResult(page, "Imani Placeholder"));
    await expect(preview).toContainText("gains the patient Imani Placeholder");
    await pressByKeyboard(page, button(sheet(page), "Save"));
    await expect(tile(page, "Imani Placeholder")).toBeVisible();
  });

  await test.step("a relative becomes an agent once the privacy officer accepts", async () => {
    await openChart(page, "Imani Placeholder");
    await fillIn(page, "Relative", "Uma Placeholder");
    await confirmSheet(page, "Add");
    await expect(part(page, "Links")).toContainText("Waits for a privacy officer");

    const officer = await visitors.asPersona("officer");
    await openInbox(officer);
    await button(officer.getByRole("article", { name: "New agent" }), "Accept").click();
    await expect(part(page, "Links")).not.toContainText("Waits for a privacy officer");
  });
});

test("the operator adds an institution, a team and a patient, and reads no text", async ({ visitors }) => {
  const page = await visitors.asPersona("operator");
  await fillIn(page, "Institution", "Hillside Hospice");
  await expect(sheet(page).getByLabel("Time zone")).toHaveValue("Europe/Berlin");
  await confirmSheet(page, "Add");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Hillside Hospice");
  await fillIn(page, "Team", "Comfort Team");
  await confirmSheet(page, "Add");
  await expect(tile(page, "Comfort Team")).toBeVisible();

  await fillIn(page, "Patient", "Pat Latecomer");
  await sheet(page).getByLabel("Patient number").fill("HH-17");
  await expect(sheet(page)).toContainText("Choose the hospital");
  await expectAccessible(page);
  await sheet(page).getByRole("searchbox").fill("Lung Centre");
  await searchResult(page, "Lung Centre").click();
  await expect(sheet(page).getByRole("status")).toContainText("Pat Latecomer is a new patient of Lakeside");
  await confirmSheet(page, "Add");
  await page.getByRole("searchbox").fill("HH-17");
  await searchResult(page, "Pat Latecomer").click();
  await expect(tile(page, "Lung Centre")).toBeVisible();

  await open(page, people.specialist);
  await part(page, "What they can read")
    .getByRole("button", { name: /^Why\? Sarcoidosis/ })
    .click();
  await expect(details(page)).toContainText("you see the titles of records, but not their text");
  await expect(button(page, "Read the text")).toBeHidden();
});

test("an empty site offers its first steps", async ({ server, visitors }) => {
  await server.start("serve");
  const page = await visitors.open(await server.printed(/(http\S+\/#\/welcome\/\S+)\s/));
  await enterCredentials(page, "olive", PASSWORD, "Create account");
  await expect(button(page, "Import files")).toBeVisible();
  await button(page, "Add an institution").click();
  await sheet(page).getByLabel("Name").fill("Hillside Hospice");
  await confirmSheet(page, "Add");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Hillside Hospice");
});
