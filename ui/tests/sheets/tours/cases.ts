import { expect, type Page } from "@playwright/test";
import { main, openPage, pick } from "../../support/admin";
import { button, details, openInbox, search } from "../../support/screens";
import { openSheet, type Tour, topSheet, trySecret, trySending } from "../trial";

/** Imports two results as the demo hospital's. Importing them again the other way round opens two cases. */
async function importResults(operator: Page, ...patients: string[]) {
  const resources = patients.flatMap((id, n) => [
    { resourceType: "Patient", id, name: [{ family: id }] },
    {
      resourceType: "Observation",
      id: `result-${n}`,
      status: "final",
      code: { text: "Sodium" },
      subject: { reference: `Patient/${id}` },
    },
  ]);
  const buffer = Buffer.from(resources.map((resource) => JSON.stringify(resource)).join("\n"));
  const upload = async (step: string, more: Record<string, string> = {}) => {
    const file = { name: "results.ndjson", mimeType: "application/x-ndjson", buffer };
    const multipart = { file, institution: "northgate", ...more };
    const response = await operator.request.post(new URL(`/import/${step}`, operator.url()).href, {
      multipart,
    });
    await expect(response).toBeOK();
    return response.json();
  };
  await upload("apply", { confirm: (await upload("preview")).confirmation });
}

async function tryProposing(page: Page) {
  await topSheet(page).getByLabel("Reason").fill("Asked at the desk");
  await trySending(page, "Propose");
}

async function atTheBedside(page: Page) {
  await openInbox(page);
  const sheet = await openSheet(button(page, "Request access"));
  await sheet.getByLabel("Patient number").fill("DEMO-0002");
  await sheet.getByLabel("Why do you need access?").fill("Follow-up");
  await trySending(page, "Send request");

  await openSheet(button(page, "Emergency"));
  await sheet.getByLabel("Patient number").fill("DEMO-0001");
  await sheet.getByLabel("What is the emergency?").fill("Unconscious on arrival.");
  await sheet.getByRole("checkbox").check();
  await trySending(page, "Break the glass");
}

async function asAdministrator(page: Page) {
  await openPage(page, "Confirmations");
  const sheet = await openSheet(button(page, "Merge two charts"));
  await pick(sheet, "Duplicate", "Imani");
  await pick(sheet, "Chart that stays", "Otto");
  await tryProposing(page);

  await openSheet(button(page, "Change a contact address"));
  await pick(sheet, "Patient", "Paula");
  await sheet.getByLabel("New e-mail address").fill("paula@example.org");
  await tryProposing(page);

  await openPage(page, "Accounts");
  await pick(main(page), "Person", "Noor");
  await openSheet(button(page, "Invite"));
  await tryProposing(page);
}

async function asPrivacyOfficer(page: Page) {
  const card = (text: string) => page.getByRole("article").filter({ hasText: text });
  await openPage(page, "Confirmations");
  const sheet = await openSheet(button(card("Invitation or reset"), "Confirm"));
  await sheet.getByLabel("Note").fill("I know her.");
  await trySending(page, "Confirm");

  await openPage(page, "Reviews");
  await openSheet(button(card("Unconscious on arrival."), "Review"));
  await sheet.getByRole("radio", { name: "Justified", exact: true }).check();
  await trySending(page, "Save finding");

  await openSheet(button(page, "Decide several refilings"));
  await sheet.getByLabel("Tick these 2 cases").check();
  await sheet.getByRole("radio", { name: "Make this correction" }).check();
  await trySending(page, "Save decision");
}

/** The confirmation is good for one link, so a lost reply must not lose that link. */
async function getTheLink(page: Page) {
  await page.route("**/graphql", async (route) => {
    if (!route.request().postData()?.includes("mutation AdminInvite")) return route.fallback();
    await route.fetch();
    await route.abort();
  });
  await button(page, "Get the link").click();
  const problem = page.getByRole("alert").filter({ hasText: "No answer came" });
  await problem.waitFor();
  await page.unrouteAll({ behavior: "wait" });
  await openSheet(problem.getByRole("button"));
  expect(await trySecret(page)).toContain("#/welcome/");
}

export default {
  sources: [
    "account/InvitationSheet.tsx",
    "admin/accounts/AccountCard.tsx",
    "admin/cases/ConfirmationsPage.tsx",
    "admin/cases/SeveralRefilings.tsx",
    "admin/cases/VerdictSheet.tsx",
    "admin/cases/proposals.tsx",
    "admin/parts/ProposalSheet.tsx",
    "workspace/care/Emergency.tsx",
    "workspace/care/RequestSheet.tsx",
    "workspace/inspector/Invite.tsx",
  ],
  async walk({ visitors }) {
    await atTheBedside(await visitors.asPersona("er-physician"));
    const operator = await visitors.asPersona("operator");
    await importResults(operator, "Ann", "Bob");
    await importResults(operator, "Bob", "Ann");
    const admin = await visitors.asPersona("admin");
    await asAdministrator(admin);
    await asPrivacyOfficer(await visitors.asPersona("officer"));
    await getTheLink(admin);

    await (await search(operator, "Noor Parable")).click();
    await openSheet(button(details(operator), "Invite to an account"));
    expect(await trySecret(operator)).toContain("#/welcome/");
  },
} satisfies Tour;
