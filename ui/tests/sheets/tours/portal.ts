import { expect, type Page } from "@playwright/test";
import { appCode } from "../../support/authenticator";
import { enterCredentials, PASSWORD } from "../../support/fixtures";
import { apiAs, openSetting, paulas } from "../../support/portal";
import { button, confirmSheet, goToTab, requestFor, search } from "../../support/screens";
import type { Server } from "../../support/server";
import { openSheet, type Tour, topSheet, tryKeeping, trySecret, trySending } from "../trial";

const choose = (page: Page, name: string) => topSheet(page).getByRole("radio", { name }).check();
const tick = (page: Page, name: string) => topSheet(page).getByRole("checkbox", { name }).check();

async function inbox(page: Page, server: Server) {
  await server.share("physician", 24, { grantee: "heart-1", records: [paulas.xray, paulas.pneumonia] });
  for (const asker of ["heart-2", "specialist"]) {
    await apiAs(server, asker).call('mutation { requestAccess(patient: "DEMO-0001", reason: "Referred") }');
  }
  await server.changeGraph({
    records: [{ name: "MRI", segment: "imaging", patient: "patient", holder: "northgate" }],
  });
  await page.getByRole("region", { name: "1 new record" }).waitFor();

  await openSheet(button(page, "Approve only some"));
  await tick(page, "Chest X-ray");
  await trySending(page, "Approve 1 record");

  await openSheet(button(requestFor(page, "Dr. Greta Fairytale"), "Decline"));
  await choose(page, "Decline quietly");
  await trySending(page, "Decline");
  await expect(button(page, "Choose records")).toHaveCount(1);

  const sheet = await openSheet(button(page, "Choose records"));
  await sheet.getByRole("button", { name: "Untick all" }).click();
  await tick(page, "Blood count");
  await trySending(page, "Share 1 record");

  await openSheet(button(page, "Apply to all"));
  await choose(page, "Share and tell me");
  await trySending(page, "Save");
}

async function records(page: Page) {
  await goToTab(page, "My records");
  const sheet = await openSheet(button(page, "Write a note"));
  await sheet.getByLabel("Title").fill("Questions");
  await sheet.getByLabel("Text").fill("Can I fly?");
  await trySending(page, "Save");

  await page.getByRole("link", { name: "Questions" }).click();
  await button(sheet, "Read Questions").click();
  await button(sheet, "Edit").click();
  await sheet.getByRole("textbox", { name: "Text" }).fill("Can I swim?");
  await trySending(page, "Save");

  await button(sheet, "Change: Sensitivity").click();
  await choose(page, "Normal");
  await trySending(page, "Save");

  await button(sheet, "Block someone from it").click();
  await (await search(page, "Mei Allegory")).click();
  await trySending(page, "Block");
  await confirmSheet(page, "Close");

  await goToTab(page, "Sharing");
  await openSheet(button(page, "Share records"));
  await tick(page, "Allergies");
  await tryKeeping(page, "Continue");
  await (await search(page, "Bruno Legend")).click();
  await confirmSheet(page, "Cancel");
}

async function pass(page: Page) {
  await openSetting(page, "Visit pass");
  await button(page, "Set up the app").click();
  const secret = await topSheet(page).getByRole("code").innerText();
  await topSheet(page).getByLabel("Code from the app").fill(appCode(secret));
  await button(topSheet(page), "Confirm").click();
  await confirmSheet(page, "I have saved them");

  const sheet = await openSheet(button(page, "Make a visit pass"));
  await tick(page, "Blood count");
  await tryKeeping(page, "Continue");
  await sheet.getByLabel("Code from the app").fill(appCode(secret, 1));
  await trySending(page, "Make pass");
  expect(await trySecret(page)).toMatch(/^\w{4}-\w{4}-\w{4}$/);
}

/** Returns the invitation of an agent for emergencies. */
async function people(page: Page): Promise<string> {
  await openSetting(page, "Trusted professionals");
  const sheet = await openSheet(button(page, "Add a professional"));
  await (await search(page, "Bruno Legend")).click();
  await trySending(page, "Add");

  await openSetting(page, "Agents");
  await openSheet(button(page, "Add an agent"));
  await sheet.getByLabel("Full name").fill("Dora Sample");
  await tryKeeping(page, "Continue");
  await trySending(page, "Add");

  await openSheet(button(page, "Change what they see"));
  await sheet.getByRole("combobox").selectOption("Administrative");
  await trySending(page, "Save");

  await button(page, "Add an agent").click();
  await sheet.getByLabel("Full name").fill("Sam Sample");
  await button(sheet, "Continue").click();
  await choose(page, "Only in an emergency");
  await confirmSheet(page, "Add");
  await openSheet(button(page, "Invite Sam Sample"));
  return trySecret(page);
}

export default {
  sources: [
    "account/InvitationSheet.tsx",
    "portal/access/BlockSheet.tsx",
    "portal/access/Emergency.tsx",
    "portal/access/ShareManySheet.tsx",
    "portal/inbox/AccessRequestSheet.tsx",
    "portal/inbox/ApplyToAllSheet.tsx",
    "portal/inbox/DeclineSheet.tsx",
    "portal/inbox/SomeRecordsSheet.tsx",
    "portal/pass/NewPassSheet.tsx",
    "portal/records/ModeSheet.tsx",
    "portal/records/protectionSheets.tsx",
    "portal/records/writing.tsx",
    "portal/settings/Agents.tsx",
    "portal/settings/agentSheets.tsx",
    "portal/settings/Carers.tsx",
  ],
  async walk({ server, visitors }) {
    const page = await visitors.asPersona("patient");
    // Back needs a page to lead to.
    await goToTab(page, "Settings");
    await goToTab(page, "Inbox");
    await inbox(page, server);
    await records(page);
    await pass(page);

    const agent = await visitors.open(await people(page));
    await enterCredentials(agent, "sam", PASSWORD, "Create account");
    await button(agent, "Emergency access").click();
    const sheet = await openSheet(button(agent, "Start emergency access"));
    await sheet.getByLabel("What is the emergency?").fill("She fainted");
    await sheet.getByRole("checkbox").check();
    await trySending(agent, "Open records");
    await expect(agent.getByText("This list may be incomplete")).toBeVisible();
  },
} satisfies Tour;
