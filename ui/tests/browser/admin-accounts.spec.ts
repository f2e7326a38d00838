import { expect, type Page } from "@playwright/test";
import {
  expectSound,
  main,
  marked,
  openPage,
  pick,
  propose,
  region,
  startDemo,
  switchView,
  tabs,
} from "../support/admin";
import { accountMenu, enterCredentials, PASSWORD, PHONE, test } from "../support/fixtures";
import { button, confirmSheet, sheet } from "../support/screens";

const card = (page: Page, name: string) => page.getByRole("article", { name, exact: true });

async function settle(page: Page, name: string, verdict: "Confirm" | "Turn down", note = "") {
  await button(card(page, name), verdict).click();
  await sheet(page).getByLabel("Note").fill(note);
  await confirmSheet(page, verdict);
  await expect(card(page, name)).toBeHidden();
}

test("an invitation takes two people, and an account is reset, disabled and enabled", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  const admin = await visitors.asPersona("admin");
  const officer = await visitors.asPersona("officer", PHONE);
  await expect(tabs(admin)).toHaveText([
    "Workspace",
    "Collaborations",
    "Accounts",
    "Roles",
    "Policies",
    "Files",
    "Archives",
    "Confirmations",
  ]);
  await openPage(admin, "Accounts");
  await pick(main(admin), "Person", "Bruno Legend");
  await expect(main(admin)).toContainText("You do not manage this account");
  await pick(main(admin), "Person", "Noor Parable");
  await button(admin, "Invite").click();
  await propose(admin, "Starts on Monday");
  await expect(region(admin, "Account")).toContainText("Waits for a second person");
  await expectSound(admin);

  await expect(tabs(officer).getByRole("img", { name: "1 waiting" })).toHaveCount(2);
  await openPage(officer, "Confirmations");
  await expect(card(officer, "Invitation or reset")).toContainText(marked.nurse);
  await expectSound(officer);
  await settle(officer, "Invitation or reset", "Confirm");

  await button(admin, "Change: Person").click();
  await expect(region(admin, "Your invitations")).toContainText("Confirmed");
  await expectSound(admin);
  await region(admin, "Your invitations").getByRole("link").click();
  await button(admin, "Get the link").click();
  const link = await sheet(admin).getByLabel("Invitation link").inputValue();
  await expectSound(admin);
  await confirmSheet(admin, "Done");
  const nurse = await visitors.open(link);
  await enterCredentials(nurse, "noor", PASSWORD, "Create account");
  await expect(accountMenu(nurse)).toBeVisible();
  await nurse.goto(`${server.url}/#/admin/accounts`);
  await expect(main(nurse)).toContainText("This page is not part of your role");
  await expect(tabs(nurse)).toHaveText(["Workspace", "Collaborations"]);

  await admin.reload();
  await button(admin, "Reset password").click();
  await propose(admin, "Rang the help desk");
  await settle(officer, "Invitation or reset", "Turn down", "Ask her to come by.");
  await expect(region(admin, "Account")).toContainText("Ask her to come by.");

  visitors.expectConsoleError(/status of 401/);
  await button(admin, "Disable account").click();
  await expectSound(admin);
  await confirmSheet(admin, "Disable account");
  await expect(region(admin, "Account")).toContainText("Disabled");
  await nurse.reload();
  await expect(accountMenu(nurse)).toBeHidden();
  await button(admin, "Enable account").click();
  await expect(region(admin, "Account")).toContainText("Active");

  const operator = await visitors.asPersona("operator");
  await operator.goto(admin.url());
  await button(operator, "Reset password").click();
  await expect(sheet(operator)).toContainText("removes their authenticator app");
  await button(sheet(operator), "Make the reset link").click();
  await expect(sheet(operator).getByLabel("Invitation link")).toHaveValue(/#\/welcome\//);
});

test("a merge, its undoing, a contact address and an agent each wait for a second person", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  const admin = await visitors.asPersona("admin");
  const officer = await visitors.asPersona("officer");
  const patientNames = async () =>
    JSON.stringify(await server.graphql("{ nodes(kind: PATIENT) { nodes { name } } }", {}, "admin"));
  await openPage(admin, "Confirmations");
  await openPage(officer, "Confirmations");

  await button(admin, "Merge two charts").click();
  await pick(sheet(admin), "Duplicate", "Imani");
  await pick(sheet(admin), "Chart that stays", "Imani");
  await expect(sheet(admin).getByRole("alert")).toHaveText("Choose two different charts.");
  await pick(sheet(admin), "Chart that stays", "Otto");
  await expectSound(admin);
  await propose(admin, "Registered twice");
  await switchView(admin, "All waiting");
  await expect(card(admin, "Merge of two charts").getByRole("button")).toHaveText(["Withdraw"]);
  await expect(card(admin, "Merge of two charts")).toContainText("Registered twice");
  await settle(officer, "Merge of two charts", "Confirm");
  expect(await patientNames()).not.toContain("Imani");

  await switchView(admin, "Merges");
  await button(admin, "Undo this merge").click();
  await propose(admin, "Mistaken");
  await expect(button(admin, "Undo this merge")).toBeHidden();
  await button(admin, "Withdraw").click();
  await confirmSheet(admin, "Withdraw");
  await expect(card(admin, "Undoing a merge")).toContainText("Withdrawn");
  await button(admin, "Undo this merge").click();
  await propose(admin, "Two people after all");
  await settle(officer, "Undoing a merge", "Confirm");
  await expect(button(admin, "Undo this merge")).toBeHidden();
  expect(await patientNames()).toContain("Imani");

  await button(officer, "Change a contact address").click();
  await pick(sheet(officer), "Patient", "Paula");
  await sheet(officer).getByLabel("New e-mail address").fill("paula@example.org");
  await expectSound(officer);
  await propose(officer, "Asked at the desk");
  await switchView(admin, "For you");
  await settle(admin, "New contact address", "Confirm");
  expect(await server.graphql("{ me { person { contact } } }", {}, "patient")).toEqual({
    me: { person: { contact: "paula@example.org" } },
  });

  await server.changeGraph({ links: [{ source: "agent", relation: "actsFor", target: "patient" }] });
  await settle(officer, "New agent", "Confirm");
  expect(JSON.stringify(await server.graphql("{ me { represents { name } } }", {}, "agent"))).toContain(
    "Paula",
  );
});
