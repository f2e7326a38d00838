import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { accountMenu, PHONE, people, test } from "../support/fixtures";
import {
  button,
  chooseFromMenu,
  confirmSheet,
  details,
  expectNoInjectedImage,
  fact,
  goToTab,
  openChart,
  openInbox,
  part,
  search,
  sheet,
  skipAhead,
  tile,
} from "../support/screens";

const MARKUP = "<img src=x onerror=console.error(1)>";
const card = (page: Page, name: string) => details(page).getByRole("article", { name });

test("access is requested, granted from the inbox and consented to before a witness", async ({
  server,
  visitors,
}) => {
  const asker = await visitors.asPersona("er-physician");
  const physician = await visitors.asPersona("physician");
  const nurse = await visitors.asPersona("nurse", PHONE);

  await test.step("the answer is the same whether or not the patient exists", async () => {
    for (const number of ["DEMO-9999", "DEMO-0002", "DEMO-0001"]) {
      await button(asker, "Request access").click();
      await sheet(asker).getByLabel("Patient number").fill(number);
      await sheet(asker).getByLabel("Why do you need access?").fill(`Follow-up ${MARKUP}`);
      if (number === "DEMO-0001") await expectAccessible(asker);
      await confirmSheet(asker, "Send request");
      await expect(asker.getByText("If a patient has that number")).toBeVisible();
    }
  });

  await test.step("the treating physician turns one down and grants the other", async () => {
    await expect(physician.getByRole("button", { name: /^Inbox/ })).toContainText("2");
    await openInbox(physician);
    const requests = card(physician, "Request for access");
    await expect(fact(requests.first(), "Reason")).toHaveText(`Follow-up ${MARKUP}`);
    await expectAccessible(physician);
    await button(requests.filter({ hasText: "Otto Specimen" }), "Turn down and tell them").click();
    await expect(requests).toHaveCount(1);
    await button(requests, "Give access").click();
    await sheet(physician).getByLabel("Only some kinds of record").check();
    await sheet(physician).getByRole("checkbox", { name: "Imaging" }).check();
    await expect(button(sheet(physician), "Ask the patient")).toBeEnabled();
    await expectAccessible(physician);
    await confirmSheet(physician, "Ask the patient");
    await expect(details(physician)).toContainText("Nothing needs your answer");
  });

  async function recordConsent(grantee: string, what: string) {
    await button(card(physician, grantee), "Record consent").click();
    await (await search(physician, "Noor Parable")).click();
    await sheet(physician).getByLabel("Circumstances").fill("At the bedside.");
    await expect(button(sheet(physician), "Ask the witness")).toBeDisabled();
    await sheet(physician).getByRole("radio", { name: what }).check();
  }

  await test.step("spoken consent counts once the witness confirms it", async () => {
    await openChart(physician);
    await recordConsent("Dr. Kofi Ballad", "The patient agreed aloud");
    await expectAccessible(physician);
    await confirmSheet(physician, "Ask the witness");
    await expect(details(physician)).toContainText("Waiting for your witness");
    await expect(tile(asker, "Chest X-ray")).toBeHidden();

    await openInbox(nurse);
    await card(nurse, "Confirm spoken consent").waitFor();
    await expectAccessible(nurse);
    await button(nurse, "I witnessed this").tap();
    await expect(tile(asker, "Chest X-ray")).toBeVisible();
    await expect(fact(details(physician), "Consent")).toContainText("On a witness's word");
    await openInbox(asker);
    await expect(part(asker, "Messages")).toContainText("Chest X-ray");
    await expect(part(asker, "Messages")).toContainText("“DEMO-0002” was turned down");
    await expect(part(asker, "Your requests").getByRole("listitem")).toHaveText([
      /DEMO-0001.*Granted.*Paula Sample/,
      /DEMO-0002.*Turned down/,
      /DEMO-9999.*Waiting/,
    ]);
  });

  await test.step("incapacity that the witness denies gives nothing", async () => {
    await server.share("physician", 24, { grantee: "specialist", records: ["patient/record-1"] });
    await recordConsent(people.specialist, "The patient cannot be asked");
    await confirmSheet(physician, "Ask the witness");
    await expect(details(physician)).toContainText("Waiting for your witness");
    await button(card(nurse, "Confirm that the patient cannot be asked"), "I did not").tap();
    await expect(details(physician)).not.toContainText("Waiting for your witness");
    await expect(card(physician, people.specialist)).toContainText("Awaiting approval");
  });

  await test.step("a private note is its author's alone", async () => {
    for (const [title, isPrivate] of [
      ["My own thoughts", true],
      ["Ward round", false],
    ] as const) {
      await tile(physician, people.patient).click();
      await button(physician, "Add a note").click();
      await sheet(physician).getByLabel("Title").fill(title);
      await sheet(physician).getByLabel("Text").fill(`Slept well. ${MARKUP}`);
      await sheet(physician).getByLabel("Private note").setChecked(isPrivate);
      if (isPrivate) await expectAccessible(physician);
      await confirmSheet(physician, "Save note");
      await expect(details(physician).getByRole("heading", { name: title })).toBeVisible();
    }
    await search(nurse, "My own thoughts");
    await expect(nurse.getByText("Nothing found")).toBeVisible();
    await (await search(nurse, "Ward round")).tap();
    await button(nurse, "Read the text").tap();
    await expect(part(nurse, "Text")).toHaveText(`Slept well. ${MARKUP}Written by ${people.physician}`);
    await expectNoInjectedImage(nurse);
  });
});

test("the glass is broken on purpose only, for an hour, and reviewed", async ({ server, visitors }) => {
  const page = await visitors.asPersona("er-physician");
  const confirm = button(sheet(page), "Break the glass");
  const banner = page.getByRole("status").filter({ hasText: "Emergency access ·" });
  const reads = async () => {
    const query = '{ auditTrail(filter: { acts: ["read"] }) { nodes { id } } }';
    return (await server.graphql<{ auditTrail: { nodes: unknown[] } }>(query, {})).auditTrail.nodes.length;
  };

  await test.step("it takes a number, a reason and a tick", async () => {
    await button(page, "Emergency").click();
    await expect(sheet(page).getByLabel("Patient number")).toBeFocused();
    await page.keyboard.type("DEMO-9999\n");
    await sheet(page).getByLabel("What is the emergency?").fill("Unconscious on arrival.");
    await expect(confirm).toBeDisabled();
    await sheet(page).getByRole("checkbox").check();
    await confirm.click();
    await expect(sheet(page).getByRole("alert")).toContainText("No patient has that number");
    await expectAccessible(page);
    await sheet(page).getByLabel("Patient number").fill("DEMO-0001");
    await confirmSheet(page, "Break the glass");
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(people.patient);
  });

  await test.step("a text is read once, on request, under a banner that stays", async () => {
    await tile(page, "Penicillin allergy").click();
    await page.reload();
    await expect(banner).toContainText("The list of records may be incomplete.");
    await expect(part(page, "Why you can see it")).toContainText("emergency access");
    expect(await reads()).toBe(0);
    await button(page, "Read the text").click();
    await expect(part(page, "Text")).toContainText("Do not give penicillins.");
    await expectAccessible(page);
    await server.changeGraph({
      records: [{ name: "Second allergy", patient: "patient", holder: "northgate", segment: "allergies" }],
    });
    await expect(tile(page, "Second allergy")).toBeVisible();
  });

  await test.step("an unidentified patient gets a temporary identity", async () => {
    await button(page, "Emergency").click();
    await sheet(page).getByRole("radio", { name: "Unidentified" }).check();
    await sheet(page).getByLabel("What is the emergency?").fill("Found without papers.");
    await sheet(page).getByRole("checkbox").check();
    await confirmSheet(page, "Break the glass");
    await expect(page.getByRole("heading", { level: 1 })).toContainText("Unidentified");
    await expect(banner.getByRole("link")).toHaveCount(2);
    await skipAhead(page, "1 hour");
    await expect(banner).toBeHidden();
    expect(await reads()).toBe(1);
  });

  await test.step("the privacy officer finds it in her inbox", async () => {
    const officer = await visitors.asPersona("officer");
    await expect(button(officer, "Emergency")).toBeHidden();
    await openInbox(officer);
    const review = card(officer, "Review emergency access").filter({ hasText: "Unconscious on arrival." });
    await button(review, "Justified").click();
    await expect(review).toBeHidden();
  });
});

test("one banner stands on every tab, until the clinician or an officer ends the emergency", async ({
  server,
  visitors,
}) => {
  const page = await visitors.asPersona("er-physician");
  const banner = page.getByRole("status").filter({ hasText: "Emergency access ·" });
  const breakGlass = 'mutation ($patient: ID!) { breakGlass(patient: $patient, reason: "Collapsed") { id } }';
  for (const patient of ["DEMO-0001", "DEMO-0001", "DEMO-0002"]) {
    await server.graphql(breakGlass, { patient }, "er-physician");
  }
  await goToTab(page, "Collaborations");
  await expect(banner.getByRole("link")).toHaveText([people.patient, "Otto Specimen"]);
  await button(banner, "End now: emergency access to Otto Specimen").click();
  await expectAccessible(page);
  await confirmSheet(page, "End it now");
  await expect(banner.getByRole("link")).toHaveText([people.patient]);

  const officer = await visitors.asPersona("officer");
  await goToTab(officer, "Reviews");
  await button(officer.getByRole("article").filter({ hasText: people.patient }).last(), "Review").click();
  await sheet(officer).getByRole("radio", { name: "Not justified" }).check();
  await button(sheet(officer), "Save finding").click();
  await confirmSheet(officer, "End it now");
  await expect(banner).toBeHidden();
});

test("a role that is given after sign-in is offered at once", async ({ server, visitors }) => {
  await server.start("demo");
  await server.changeGraph({ nodes: [{ id: "new", kind: "STAFF", name: "Nia Newcomer" }] });
  const page = await visitors.asInvited("new", "nia");
  const give = (role: string) =>
    server.changeGraph({ links: [{ source: "new", relation: "memberOf", target: "northgate", role }] });

  await give("Nurse");
  await expect(page.getByRole("banner")).toContainText("You are signed in without a role");
  await expectAccessible(page);
  await button(page, "Switch to this role").click();
  await expect(button(page, "Emergency")).toBeVisible();

  await give("PrivacyOfficer");
  await button(page, "Later").click();
  await chooseFromMenu(page, accountMenu(page), /Privacy officer/);
  await goToTab(page, "Reviews");
});

test("a role that has ended leaves the header, and the page says so", async ({ visitors }) => {
  const page = await visitors.asPersona("admin");
  await expect(accountMenu(page)).toContainText("Access administrator");
  await (await search(page, "Arlo Mockford")).click();
  await details(page)
    .getByRole("button", { name: /^End: Arlo Mockford/ })
    .click();
  await confirmSheet(page, "End link");

  await expect(accountMenu(page)).toContainText("No role");
  await page.reload();
  await expect(page.getByRole("banner")).toContainText("Your role has ended: Access administrator at");
  await expect(accountMenu(page)).not.toContainText("administrator");
  await expectAccessible(page);
});
