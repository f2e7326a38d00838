import { expect } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { become, expectStates, seat, stepCard, stepTile } from "../support/collab";
import { people, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  drag,
  goToTab,
  openChart,
  openInbox,
  search,
  sheet,
  skipAhead,
  tile,
} from "../support/screens";

test("a workflow is drawn, kept, staffed, started twice and cancelled", async ({ visitors, server }) => {
  const page = await visitors.asPersona("physician");
  const settings = page.getByRole("region", { name: "Settings" });
  const verdict = page.locator(".share-preview");
  const template = page.getByRole("link", { name: /^Second opinion/ });
  const tick = (group: string, name: string) =>
    settings.getByRole("group", { name: group }).getByRole("checkbox", { name });

  await test.step("steps are added and connected, and people dropped onto them", async () => {
    await openChart(page);
    await button(details(page), "Start a collaboration").click();
    await button(page, "Draw a new workflow").click();
    await page.getByLabel("Name of the workflow").fill("Second opinion");
    await settings.getByLabel("Name of the step").fill("Reading");
    await drag(page, await search(page, people.colleague), stepTile(page, "Reading"));
    await button(settings, "Add a permission").click();
    await settings.getByLabel("On", { exact: true }).selectOption("Imaging");
    await settings.getByRole("checkbox", { name: /^Required/ }).check();

    await button(page, "Add a step").click();
    await settings.getByLabel("Name of the step").fill("Advice");
    const handle = (step: string, end: string) =>
      stepTile(page, step).locator(`xpath=../*[contains(@class, "${end}")]`);
    await drag(page, handle("Reading", "source"), handle("Advice", "target"));
    await expect(tick("Comes after", "Reading")).toBeChecked();
    await (await search(page, people.specialist)).press("Enter");
    await button(sheet(page), "Advice").press("Enter");
    await expect(seat(page, "Lung specialist")).toContainText(people.specialist);
    await expect(verdict).toContainText(`${people.patient} will be asked`);
  });

  await test.step("what cannot be met is refused with the cause", async () => {
    await stepTile(page, "Reading").click();
    await tick("Comes after", "Advice").check();
    await expect(verdict).toContainText("form a cycle");
    await expect(button(page, "Start")).toBeDisabled();
    await tick("Comes after", "Advice").uncheck();

    await settings.getByText("How many").click();
    await settings.getByLabel("Fewest people").fill("2");
    await settings.getByLabel("Most people at once").fill("1");
    await expect(verdict).toContainText("(2) is above the greatest (1)");
    await settings.getByLabel("Fewest people").fill("1");

    await settings.getByText("Time to complete").click();
    await settings.getByLabel("Complete within").fill("90");
    await settings.getByLabel("Settings of").selectOption("The whole workflow");
    await settings.getByText("Lifetime").click();
    await settings.getByLabel("Over within").fill("60");
    await expect(verdict).toContainText("is longer than the lifetime");
    await expectAccessible(page);
    await settings.getByLabel("Unit").first().selectOption("hours");
    await expect(verdict).toContainText("will be asked");
  });

  await test.step("times are taken as typed, and half a date is pointed out", async () => {
    await settings.getByLabel("Over within").clear();
    await settings.getByLabel("Over within").pressSequentially("60.05");
    await expect(settings.getByLabel("Over within")).toHaveValue("60.05");
    await settings.getByLabel("Not before").pressSequentially("0101");
    await settings.getByLabel("Over within").focus();
    await expect(settings.getByRole("alert")).toContainText("Give both the day and the time");
  });

  await test.step("it is kept as a template, without this patient's record, and started", async () => {
    await stepTile(page, "Advice").click();
    await button(settings, "Add a permission").click();
    const record = settings.getByRole("option", { name: /^Only “Blood count, .*\d/ });
    await settings.getByLabel("On", { exact: true }).selectOption(await record.innerText());
    await button(page, "Save as new template").click();
    await expect(sheet(page)).toContainText("stay out of the template");
    await confirmSheet(page, "Save template");
    await button(page, "Start").click();
    await button(page, "Record consent").click();
    await expect(sheet(page).getByRole("searchbox")).toBeFocused();
    await page.keyboard.press("Escape");
    await button(page, `Replace ${people.specialist}`).click();
    await (await search(page, "Dr. Zoë Epic")).click();
    await confirmSheet(page, "Replace");
    await expect(page.getByRole("region", { name: "Team" })).toContainText("Dr. Zoë Epic");

    await page.getByRole("link", { name: "Workspace" }).click();
    await openChart(page);
    const card = details(page).getByRole("article", { name: "The team of “Second opinion”" });
    await expect(card).toContainText("only while they work on it");
    await expect(card.getByRole("button", { name: "Extend" })).toBeHidden();
    await expectAccessible(page);
    await tile(page, "Second opinion").first().click();
    await expectStates(page, ["Waiting", "Waiting"]);
  });

  await test.step("on a phone, the template is filled without dragging", async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    await goToTab(page, "Collaborations");
    await button(page, "Start a collaboration").click();
    await template.click();
    await button(page, "Choose the patient").click();
    await (await search(page, "Otto Specimen")).click();
    await expectAccessible(page);
    for (const [label, name] of [
      ["Radiologist", people.colleague],
      ["Lung specialist", people.specialist],
    ] as const) {
      await seat(page, label).click();
      await (await search(page, name)).click();
      await confirmSheet(page, "Done");
    }
    await button(page, "Start").click();
    await expectStates(page, ["Waiting", "Waiting"]);
  });

  const admin = await visitors.asPersona("admin");

  await test.step("once both are approved, the radiologist is overbooked", async () => {
    for (const persona of ["agent", "patient"] as const) {
      await page.goto(server.url);
      await become(page, server, persona);
      const request = page.getByRole("article", { name: "May this team work on “Second opinion”?" });
      await button(request, "Approve").click();
      await expect(request).toBeHidden();
    }
    await expect(page.getByRole("article", { name: /^May Dr. Zoë Epic join/ })).toBeVisible();

    await goToTab(admin, "Collaborations");
    const radiologist = admin.getByRole("listitem").filter({ hasText: people.colleague });
    await expect(radiologist).toContainText("Overbooked");
    await expectAccessible(admin);

    await goToTab(page, "Sharing");
    await page.getByRole("link", { name: /^Second opinion/ }).click();
    await expectAccessible(page);
    await button(page, "Cancel collaboration").click();
    await confirmSheet(page, "Yes, cancel it");
    await expectStates(page, ["Cancelled", "Cancelled"]);
    await admin.reload();
    await expect(radiologist).toContainText("Needed now in 1");
    await expect(radiologist).not.toContainText("Overbooked");
  });

  await test.step("the other runs out of time, and a message leads to who was missing", async () => {
    await page.goto(server.url);
    await become(page, server, "radiologist");
    await skipAhead(page, "7 days");
    await openInbox(page);
    await page
      .getByRole("listitem")
      .filter({ hasText: "Still owed" })
      .getByRole("link", { name: "Open the board" })
      .click();
    await expectStates(page, ["Out of time", "Cancelled"]);
    await expect(stepCard(page, "Reading")).toContainText(`Still owed: ${people.colleague} to read imaging`);
    await expectAccessible(page);
  });

  await test.step("an administrator changes the template, and deletes it", async () => {
    await admin.getByRole("radio", { name: "Templates" }).click();
    await admin.getByRole("link", { name: /^Second opinion/ }).click();
    await admin.getByLabel("Name of the workflow").fill("Third opinion");
    await button(admin, "Save template").click();
    await button(admin, "Delete Third opinion").click();
    await confirmSheet(admin, "Delete template");
    await expect(admin.getByRole("list", { name: "Templates" }).getByRole("link")).toHaveText([
      /^Emergency room/,
    ]);
  });
});
