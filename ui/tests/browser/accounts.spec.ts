import { expect } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { accountMenu, enterCredentials, PASSWORD, people, test } from "../support/fixtures";
import { button, chooseFromMenu, details, dropOn, openChart, search, sheet, tile } from "../support/screens";
import { smallClinic } from "../support/smallClinic";

test("the set-up link makes the operator's account, once", async ({ server, visitors }) => {
  await server.start("serve");
  const link = await server.printed(/(http\S+\/#\/welcome\/\S+)\s/);
  const page = await visitors.open(link);
  await expect(page.getByRole("heading", { name: "Set up Wardmesh" })).toBeVisible();
  await expectAccessible(page);
  await enterCredentials(page, "olive", PASSWORD, "Create account");
  await expect(page.getByText("wardmesh import")).toBeVisible();
  await expect(button(page, "Switch person")).toBeHidden();
  await expectAccessible(page);

  visitors.expectConsoleError(/status of 4\d\d/);
  await chooseFromMenu(page, accountMenu(page), "Sign out");
  await enterCredentials(page, "olive", "not the password", "Sign in");
  await expect(page.getByRole("alert")).toBeVisible();
  await expectAccessible(page);
  await enterCredentials(page, "olive", PASSWORD, "Sign in");
  await expect(accountMenu(page)).toContainText("Operator");

  const latecomer = await visitors.open(link);
  await expect(latecomer.getByRole("heading", { name: "This link cannot be used" })).toBeVisible();
  await expectAccessible(latecomer);
});

test("the operator invites a person, who sets up an account", async ({ server, visitors }) => {
  await server.start("serve");
  const operator = await visitors.open(await server.printed(/(http\S+\/#\/welcome\/\S+)\s/));
  await enterCredentials(operator, "olive", PASSWORD, "Create account");
  await expect(operator.getByText("No data yet")).toBeVisible();
  await server.changeGraph(smallClinic());

  await tile(operator, "Pia Patient").click();
  await button(details(operator), "Invite to an account").click();
  const link = await operator.getByLabel("Invitation link").inputValue();
  await expectAccessible(operator);

  const patient = await visitors.open(link);
  await expect(patient.getByRole("heading", { name: "Welcome, Pia Patient" })).toBeVisible();
  await enterCredentials(patient, "pia", PASSWORD, "Create account");
  await expect(patient.getByRole("heading", { name: "Inbox" })).toBeVisible();
});

test("someone with two positions is given access in one, and switches to it", async ({
  server,
  visitors,
}) => {
  await server.start("serve");
  await server.changeGraph(smallClinic());
  const doctor = await visitors.asInvited("doctor", "dora");
  const colleague = await visitors.asInvited("colleague", "cleo");
  const patient = await visitors.asInvited("patient", "pia");
  await chooseFromMenu(colleague, accountMenu(colleague), "Physician at Hill Clinic");

  await openChart(doctor, "Pia Patient");
  await dropOn(doctor, "Cleo Colleague", "Knee scan");
  await sheet(doctor).getByRole("radio", { name: "Radiologist at Vale Clinic" }).check();
  await button(sheet(doctor), "Ask the patient").click();
  await button(patient, "Approve").click();
  await expect(tile(doctor, "Active")).toBeVisible();

  await search(colleague, "Knee scan");
  await expect(colleague.getByText("Nothing found")).toBeVisible();
  await chooseFromMenu(colleague, accountMenu(colleague), "Radiologist at Vale Clinic");
  await expect(tile(colleague, "Knee scan")).toBeVisible();
});

test("the demo signs in with one click, and switches person", async ({ server, visitors }) => {
  await server.start("demo");
  const page = await visitors.open("/");
  await page.getByRole("button", { name: new RegExp(`^${people.physician}`) }).click();
  await openChart(page);
  await chooseFromMenu(page, button(page, "Switch person"), new RegExp(`^${people.patient}`));
  await expect(page.getByRole("heading", { name: "Inbox" })).toBeVisible();
});
