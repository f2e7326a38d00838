import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { PHONE, people, test } from "../support/fixtures";
import {
  ALLERGY,
  apiAs,
  expectSound,
  heading,
  openSetting,
  paulas,
  riskWarning,
  SPECIALIST,
  startDemo,
  withMarkup,
} from "../support/portal";
import { button, confirmSheet, fact, goToTab, search, sheet as sheets } from "../support/screens";

/** A choice opens over the record's own sheet. */
const sheet = (page: Page) => sheets(page).last();
const openRecord = (page: Page, name: string) => page.getByRole("main").getByRole("link", { name }).tap();

test("a patient reads, protects and writes records", async ({ server, visitors }) => {
  await startDemo(server);
  const patient = apiAs(server, "patient");
  const nurse = apiAs(server, "nurse");
  const page = await visitors.asPersona("patient", PHONE);
  const readings = async () =>
    (
      await patient.call<{ auditTrail: { nodes: unknown[] } }>(
        '{ auditTrail(filter: {acts: ["read"]}) { nodes { id } } }',
      )
    ).auditTrail.nodes.length;

  await test.step("a record has an address, and its text is fetched only on a tap", async () => {
    await goToTab(page, "My records");
    await openRecord(page, ALLERGY);
    await page.reload();
    await expect(sheet(page)).toContainText(`${people.physician} treats ${people.patient}`);
    expect(await readings()).toBe(0);
    await sheet(page)
      .getByRole("button", { name: `Read ${ALLERGY}` })
      .tap();
    await expect(sheet(page)).toContainText("Do not give penicillins.");
    await expect(button(sheet(page), "Edit")).toBeHidden();
    await expectSound(page);
  });

  await test.step("every way of hiding an allergy comes with a warning", async () => {
    await button(sheet(page), "Change: Sharing").tap();
    await sheet(page).getByRole("radio", { name: "Keep where it is" }).check();
    await expect(riskWarning(page)).toBeInViewport();
    await button(sheet(page), "Cancel").tap();

    await button(sheet(page), "Block someone from it").tap();
    await (await search(page, "Mei Allegory")).tap();
    await expect(riskWarning(page)).toBeInViewport();
    await button(sheet(page), "Block anyway").tap();
    await expect(sheet(page)).toContainText("Who can see it now");
    expect(await apiAs(server, "nurse-3").reads(paulas.allergy)).toBe(false);

    await button(sheet(page), "Change: In an emergency").tap();
    await expect(riskWarning(page)).toBeInViewport();
    await expectSound(page);
    await button(sheet(page), "Seal anyway").tap();
    await expect(sheet(page).getByText("Sealed", { exact: true })).toBeVisible();
    await button(sheet(page), "Change: In an emergency").tap();
    await button(sheet(page), "Remove seal").tap();
    await expect(sheet(page)).toContainText("Can be opened");

    await button(sheet(page), "Change: Sensitivity").tap();
    await expect(riskWarning(page)).toBeHidden();
    await sheet(page).getByRole("radio", { name: "Strictly personal" }).check();
    await expect(riskWarning(page)).toBeInViewport();
    await expect(sheet(page)).toContainText(`${people.physician} loses 1 record`);
    await expectSound(page);
    await button(sheet(page), "Save anyway").tap();
    await expect(sheet(page)).toContainText("Stays closed");
    expect(await nurse.reads(paulas.allergy)).toBe(false);
    expect(await readings(), "refreshing the screen reads nothing").toBe(1);
    await confirmSheet(page, "Close");
  });

  await test.step("a personal note is for the patient alone", async () => {
    await button(page, "Write a note").tap();
    await sheet(page).getByLabel("Title").fill("Questions");
    await sheet(page).getByLabel("Text").fill(withMarkup("Can I fly?"));
    await expectSound(page);
    await confirmSheet(page, "Save");
    await openRecord(page, "Questions");
    await sheet(page).getByRole("button", { name: "Read Questions" }).tap();
    await expect(sheet(page)).toContainText(withMarkup("Can I fly?"));
    await expect(sheet(page)).toContainText("Strictly personal");
    await expect(sheet(page)).not.toContainText(people.physician);
    await page.goBack();
    await expect(sheet(page)).toBeHidden();
  });

  await test.step("she deletes it, and the first Back after closing a record leaves the list", async () => {
    await openRecord(page, "Questions");
    await button(sheet(page), "Delete note").tap();
    await expect(sheet(page)).toContainText("Delete this note?");
    await button(sheet(page), "Delete note").tap();
    await expect(page.getByText(/^“Questions, .+” was deleted\.$/)).toBeVisible();
    await expect(page.getByRole("link", { name: "Questions" })).toBeHidden();
    await goToTab(page, "Settings");
    await goToTab(page, "My records");
    await openRecord(page, ALLERGY);
    await expect(button(sheet(page), "Delete note")).toBeHidden();
    await confirmSheet(page, "Close");
    await page.goBack();
    await expect(heading(page)).toHaveText("Settings");
  });

  await test.step("with large text, each tab stays on one line and on the screen", async () => {
    const setTextSize = (size: string) =>
      page.evaluate((value) => document.documentElement.style.setProperty("font-size", value), size);
    await setTextSize("200%");
    const tabs = page.getByRole("navigation", { name: "Sections" }).getByRole("link");
    const lines = await tabs.evaluateAll((links) =>
      links.map((link) => {
        const label = document.createRange();
        label.selectNode([...link.childNodes].find((node) => node instanceof Text) ?? link);
        return label.getClientRects().length;
      }),
    );
    expect(lines).toEqual([1, 1, 1, 1, 1]);
    for (const tab of await tabs.all()) await expect(tab).toBeInViewport({ ratio: 0.99 });
    await setTextSize("");
  });

  await test.step("the contact address and the personal details are updated", async () => {
    await openSetting(page, "My details");
    await page.getByLabel("E-mail address").fill("paula@example.org");
    await button(page, "Save").tap();
    await expect(page.getByText("Your address is now paula@example.org.")).toBeVisible();
    await page.reload();
    await expect(page.getByLabel("E-mail address")).toHaveValue("paula@example.org");
    await expectSound(page);

    await openRecord(page, "Personal details");
    await sheet(page).getByRole("button", { name: "Read Personal details" }).tap();
    await button(sheet(page), "Edit").tap();
    await expect(sheet(page).getByLabel("Text")).toHaveValue(/1 Example Street/);
    await sheet(page).getByLabel("Text").fill("2 New Road");
    await button(sheet(page), "Save").tap();
    await sheet(page).getByRole("button", { name: "Read Personal details" }).tap();
    await expect(sheet(page)).toContainText("2 New Road");
  });
});

test("a patient shares, sees who can look and who did, and blocks", async ({ server, visitors }) => {
  await startDemo(server);
  const specialist = apiAs(server, "specialist");
  const page = await visitors.asPersona("patient", PHONE);

  await test.step("a share can cover future records", async () => {
    await goToTab(page, "Sharing");
    await button(page, "Share records").tap();
    await sheet(page).getByRole("checkbox", { name: "Allergies" }).check();
    await sheet(page).getByRole("checkbox", { name: "added while it lasts" }).check();
    await expectSound(page);
    await button(sheet(page), "Continue").tap();
    await (await search(page, "Bruno Legend")).tap();
    await confirmSheet(page, "Share");
    await expect(page.getByText("Also covers future records: Allergies")).toBeVisible();
    await server.changeGraph({
      records: [
        { id: "latex", name: "Latex allergy", patient: "patient", holder: "northgate", segment: "allergies" },
      ],
    });
    expect([await specialist.reads("latex"), await specialist.reads(paulas.blood)]).toEqual([true, false]);
  });

  await test.step("who looked is grouped by person, under the emergencies", async () => {
    const readAllergy = `{ node(id: "${paulas.allergy}") { ... on Record { text } } }`;
    await specialist.call(readAllergy);
    await specialist.call(readAllergy);
    await specialist.call('{ node(id: "latex") { name } }');
    await apiAs(server, "er-physician").call(
      `mutation { breakGlass(patient: "DEMO-0001", reason: "${withMarkup("Collapsed")}") { id } }`,
    );
    await goToTab(page, "Who looked");
    const emergencies = page.getByRole("region", { name: "Emergency access" });
    await expect(emergencies).toContainText("Dr. Kofi Ballad took emergency access");
    await expect(emergencies).toContainText(withMarkup("Collapsed"));
    const visits = page.getByRole("article", { name: SPECIALIST });
    await expect(fact(visits, "Read").first()).toContainText(ALLERGY);
    await expect(fact(visits, "Saw listed").first()).toContainText("Latex allergy");
    await expectSound(page);

    await page.getByRole("radio", { name: "All activity" }).tap();
    await expect(page.getByText(/operator added “/).first()).toBeVisible();
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download the full log" }).tap();
    expect(await readFile(await (await download).path(), "utf8")).toContain("Dr. Kofi Ballad");
  });

  await test.step("everyone with access is listed with the reason, and can be blocked", async () => {
    await goToTab(page, "Sharing");
    const readers = page.getByRole("region", { name: "Everyone with access now" }).getByRole("listitem");
    await expect(readers.first()).toContainText("Dr. Kofi Ballad has taken emergency access");
    await expect(readers.filter({ hasText: "Noor Parable" })).toContainText("works in Respiratory Ward");
    await expect(readers.filter({ hasText: SPECIALIST })).toContainText("2 records");
    await expectSound(page);
    await button(page, `Block ${SPECIALIST}`).tap();
    await expect(riskWarning(page)).toBeInViewport();
    await expectSound(page);
    await confirmSheet(page, "Block anyway");
    await expect(readers.filter({ hasText: SPECIALIST })).toHaveCount(0);
  });

  await test.step("a block is lifted, and another is made for a profession", async () => {
    await openSetting(page, "Blocks");
    await expect(page.getByRole("listitem")).toContainText(`${SPECIALIST} cannot see any records`);
    await expectSound(page);
    await button(page, "Lift").tap();
    await confirmSheet(page, "Lift block");
    await expect(page.getByText("Nobody is blocked")).toBeVisible();
    expect(await specialist.reads("latex")).toBe(true);

    await button(page, "Block someone").tap();
    await button(sheet(page), "Block a whole profession instead").tap();
    await sheet(page).getByLabel("Profession").selectOption("Nurse");
    await sheet(page).getByLabel("From what?").selectOption("notes");
    await expect(riskWarning(page)).toBeHidden();
    await confirmSheet(page, "Block");
    await expect(page.getByRole("listitem")).toContainText("Nurses cannot see notes");
  });

  await test.step("lifting one of two overlapping blocks says that the other still applies", async () => {
    await apiAs(server, "patient").call(
      'mutation { createBlock(input: {patient: "patient", blocked: "nurse"}) { id } }',
    );
    await button(page.getByRole("listitem").filter({ hasText: "Noor Parable" }), "Lift").tap();
    await expect(sheet(page)).toContainText("After this, another block still applies");
    await confirmSheet(page, "Lift block");
    await expect(page.getByText("but another block still applies: Nurses cannot see notes.")).toBeVisible();
  });
});
