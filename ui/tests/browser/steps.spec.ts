import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { expectStates, myPart, signOff, startStep } from "../support/collab";
import { PHONE, people, test } from "../support/fixtures";
import { button, confirmSheet, details, goToTab, openChart, search, sheet } from "../support/screens";

test("on a long chart, duties are met by reading and changing, or waived", async ({ visitors, server }) => {
  const page = await visitors.asPersona("radiologist", PHONE);
  const record = (name: string, segment: string, date: string) => ({
    name,
    segment,
    date: `${date}T00:00:00Z`,
    patient: "er-patient",
    holder: "northgate",
    text: `Findings of ${date}`,
  });
  await server.changeGraph({
    records: [
      ...Array.from({ length: 200 }, (_, day) => record(`Pulse ${day}`, "labs", "2021-01-01")),
      record("Chest film", "imaging", "2019-05-03"),
      record("Chest film", "imaging", "2016-02-01"),
    ],
  });
  await startStep(
    page,
    server,
    `{ action: "read" }
    { action: "read", segment: "imaging", required: true }
    { action: "update", segment: "imaging", required: true }
    { action: "read", segment: "procedures", required: true }`,
  );
  const part = myPart(page, "Reading");
  const duty = (name: string) => part.getByRole("listitem").filter({ has: button(page, name) });

  await button(part, "Read imaging").click();
  await expect(sheet(page).getByRole("listitem")).toHaveText([/3 May 2019/, /1 Feb 2016/]);
  await confirmSheet(page, "Back to the step");
  await expect(duty("Read imaging")).toContainText("Required");
  await expect(button(part, "Read imaging")).toBeFocused();

  await button(part, "Update imaging").click();
  await sheet(page).getByRole("radio", { name: /2016/ }).check();
  await sheet(page).getByRole("button", { name: /^Read/ }).click();
  await expect(sheet(page)).toContainText("Findings of 2016-02-01");
  await sheet(page).getByLabel("New text").fill("A shadow, in hindsight.");
  await expectAccessible(page);
  await confirmSheet(page, "Save");
  await expect(duty("Read imaging")).toContainText(`Done by ${people.colleague}`);
  await expect(duty("Update imaging")).toContainText("Done by");

  await button(part, "Read procedures").click();
  await confirmSheet(page, "Waive it");
  await expect(duty("Read procedures")).toContainText("Waived by");
  await signOff(page, "Reading");
  await expect(page.locator(".toasts")).toContainText("“Reading” is complete.");
  await expect(page.getByRole("main")).toBeFocused();
});

test("a report survives a pause, a failed refresh and the end of its step", async ({ visitors, server }) => {
  visitors.expectConsoleError(/Failed to load resource/);
  const page = await visitors.asPersona("radiologist");
  const move = await startStep(page, server, `{ action: "create", segment: "imaging" }`);
  const report = sheet(page).getByLabel("Text");
  await button(page, "Add to imaging").click();
  await report.fill("Half a report");

  await move("er-physician", "leaveStep");
  await expect(sheet(page)).toContainText("This step has paused.");
  await page.route("**/graphql", (route) =>
    route.request().postData()?.includes("query CollaborationBoard") ? route.abort() : route.continue(),
  );
  await Promise.all([page.waitForEvent("requestfailed"), move("er-physician", "joinStep")]);
  await page.unrouteAll();
  await move("er-physician", "signOffStep");
  await expectStates(page, ["Completed"]);
  await expect(sheet(page)).toContainText("This step is over.");
  await expect(report).toHaveValue("Half a report");
  await expect(report).toBeFocused();
});

test("a drawing stays with its own template and patient, and overwrites nobody", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  const admin = await visitors.asPersona("admin");
  const name = (on: Page) => on.getByLabel("Name of the workflow");
  const template = (on: Page, title: string) => on.getByRole("link", { name: new RegExp(`^${title}`) });
  async function startForPaula() {
    await page.getByRole("link", { name: "Workspace" }).click();
    await openChart(page);
    await button(details(page), "Start a collaboration").click();
  }

  await test.step("a draft goes with the patient that it was given", async () => {
    await startForPaula();
    await template(page, "Emergency room").click();
    await name(page).fill("For Otto");
    await page.getByRole("button", { name: /^For Paula/ }).click();
    await (await search(page, "Otto Specimen")).click();
    await expect(page.getByRole("button", { name: /^For Otto Specimen · born/ })).toBeFocused();
    await expect(name(page)).toHaveValue("For Otto");
    await startForPaula();
    await template(page, "Emergency room").click();
    await expect(page.getByRole("button", { name: /^For Paula/ })).toBeVisible();
    await expect(name(page)).toHaveValue("Emergency room");
  });

  await test.step("a new workflow starts empty after another was saved", async () => {
    await startForPaula();
    await button(page, "Draw a new workflow").click();
    await name(page).fill("Ward round");
    await button(page, "Add a seat").click();
    await confirmSheet(page, "Done");
    await button(page, "Save as new template").click();
    await confirmSheet(page, "Save template");
    await expect(button(page, "Save as new template")).toBeFocused();
    await startForPaula();
    await button(page, "Draw a new workflow").click();
    await expect(name(page)).toHaveValue("");
    await expect(button(page, "Save template")).toBeHidden();
  });

  await test.step("the second of two editors keeps their drawing", async () => {
    await goToTab(admin, "Collaborations");
    await admin.getByRole("radio", { name: "Templates" }).click();
    await template(admin, "Ward round").click();
    await name(admin).fill("Night round");
    await startForPaula();
    await template(page, "Ward round").click();
    await name(page).fill("Morning round");
    await button(page, "Save template").click();
    await expect(page.locator(".toasts")).toContainText("saved");

    await button(admin, "Save template").click();
    await expect(admin.getByRole("alert")).toContainText("Someone else has saved this template");
    await button(admin, "Save as new template").click();
    await confirmSheet(admin, "Save template");
    await expect(template(admin, "Night round")).toBeVisible();
    await expect(template(admin, "Morning round")).toBeVisible();
  });
});
