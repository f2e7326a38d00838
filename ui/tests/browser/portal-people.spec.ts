import { expect, type Page } from "@playwright/test";
import { enterCredentials, PASSWORD, PHONE, people, test } from "../support/fixtures";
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
import { button, confirmSheet, goToTab, requestFor, search, sheet, skipAhead } from "../support/screens";

const preview = (page: Page) => sheet(page).getByRole("status").filter({ hasText: "What this changes" });

async function nameRelative(page: Page, name: string) {
  await button(page, "Add an agent").tap();
  await sheet(page).getByLabel("Full name").fill(name);
  await button(sheet(page), "Continue").tap();
}

test("a patient picks carers and agents, and an agent steps in during an emergency", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  await server.changeGraph({ links: [{ source: "specialist", relation: "treats", target: "patient" }] });
  const specialist = apiAs(server, "specialist");
  const page = await visitors.asPersona("patient", PHONE);
  const son = withMarkup("Sam Sample");

  await test.step("the network shows who gains and who loses, first", async () => {
    await openSetting(page, "Care network");
    await button(page, "Add a hospital or practice").tap();
    await (await search(page, "Lakeside")).tap();
    await expect(preview(page)).toContainText(`${SPECIALIST} gains 3 records`);
    expect(await specialist.reads(paulas.allergy)).toBe(false);
    await expectSound(page);
    await confirmSheet(page, "Add");
    expect(await specialist.reads(paulas.allergy)).toBe(true);

    await button(page, "Remove Lakeside Example Clinic").tap();
    await expect(preview(page)).toContainText("loses 3 records");
    await expect(riskWarning(page)).toBeVisible();
    await confirmSheet(page, "Remove anyway");
    await expect(page.getByText("No places yet")).toBeVisible();
  });

  await test.step("a trusted professional needs no approval", async () => {
    await openSetting(page, "Trusted professionals");
    await button(page, "Add a professional").tap();
    await (await search(page, "Bruno Legend")).tap();
    await expect(preview(page)).toContainText("gains");
    await confirmSheet(page, "Add");
    await expect(page.getByRole("listitem")).toContainText(SPECIALIST);
    expect(await specialist.reads(paulas.xray)).toBe(true);
    await expectSound(page);
  });

  await test.step("a direct agent has a ceiling", async () => {
    await openSetting(page, "Agents");
    await nameRelative(page, "Nobody After All");
    await confirmSheet(page, "Cancel");
    await nameRelative(page, son);
    await expect(preview(page)).toContainText(`${son} gains 8 records`);
    await expectSound(page);
    await confirmSheet(page, "Add");
    await button(page, "Change what they see").tap();
    await sheet(page).getByRole("combobox").selectOption("Administrative");
    await expect(preview(page)).toContainText("loses 6 records");
    await confirmSheet(page, "Save");
    await expect(page.getByText(`${son} can see 2 records now.`)).toBeVisible();
    await expect(page.getByRole("listitem")).toContainText("up to “Administrative”");
    await button(page, `Remove ${son}`).tap();
    await expect(preview(page)).toContainText("loses 2 records");
    await confirmSheet(page, "Remove");
  });

  await test.step("the same relative is named for emergencies only, and invited", async () => {
    await button(page, "Add an agent").tap();
    await sheet(page).getByRole("button", { name: son }).waitFor();
    await expect(sheet(page), "cancelling saved nobody").not.toContainText("Nobody After All");
    await sheet(page).getByRole("button", { name: son }).tap();
    await sheet(page).getByRole("radio", { name: "Only in an emergency" }).check();
    await expect(preview(page)).toContainText("Nobody's access changes");
    await confirmSheet(page, "Add");
    await button(page, `Invite ${son}`).tap();
    await page.getByRole("textbox", { name: "Invitation link" }).waitFor();
    await expectSound(page);
  });

  await test.step("the emergency takes a reason and a tick, and ends after an hour", async () => {
    const agent = await visitors.open(
      await page.getByRole("textbox", { name: "Invitation link" }).inputValue(),
      PHONE,
    );
    await enterCredentials(agent, "sam", PASSWORD, "Create account");
    await button(agent, "Emergency access").waitFor();
    await confirmSheet(page, "Done");
    await page.reload();
    await expect(page.getByRole("listitem")).toContainText("Has an account.");
    await expect(button(page, `Invite ${son}`)).toBeHidden();
    await expectSound(agent);
    await button(agent, "Emergency access").tap();
    await button(agent, "Start emergency access").tap();
    await sheet(agent).getByLabel("What is the emergency?").fill("She fainted");
    await expect(button(sheet(agent), "Open records")).toBeDisabled();
    await sheet(agent).getByRole("checkbox").check();
    await expectSound(agent);
    await confirmSheet(agent, "Open records");

    await expect(agent.getByText("This list may be incomplete")).toBeVisible();
    await expect(agent.getByRole("listitem")).toHaveCount(3);
    await agent.getByRole("button", { name: `Read ${ALLERGY}` }).tap();
    await expect(agent.getByText("Do not give penicillins.")).toBeVisible();
    await expectSound(agent);
    await skipAhead(page, "1 hour");
    await expect(button(agent, "Start emergency access")).toBeVisible();
    await expect(agent.getByText("Do not give penicillins.")).toBeHidden();
  });
});

test("an agent picks whom they act for", async ({ server, visitors }) => {
  await startDemo(server);
  await server.changeGraph({ links: [{ source: "agent", relation: "actsFor", target: "patient" }] });
  const officer = apiAs(server, "officer");
  const { cases } = await officer.call<{ cases: { nodes: { id: string }[] } }>(
    "{ cases(kinds: [NEW_AGENT]) { nodes { id } } }",
  );
  const page = await visitors.asInvited("agent", "ada", PHONE);
  await expect(page.getByText("You are acting for Otto Specimen.")).toBeVisible();
  await officer.call(`mutation { settleCase(id: "${cases.nodes[0]?.id}", accept: true) { id } }`);

  await server.share("physician", 24, { grantee: "specialist", records: [paulas.xray] });
  await expect(requestFor(page, "Chest X-ray")).toContainText(people.patient);
  await button(requestFor(page, "Chest X-ray"), "Approve").tap();

  await page.getByLabel("Acting for").selectOption("Otto Specimen");
  await goToTab(page, "Records");
  await page.getByRole("button", { name: /^Procedures/ }).waitFor();
  await expect(page.getByRole("button", { name: /^Notes/ }), "above the agent's ceiling").toBeHidden();

  await page.getByLabel("Acting for").selectOption(people.patient);
  await expect(page.getByRole("link", { name: ALLERGY })).toBeVisible();
  await expectSound(page);
  await goToTab(page, "Sharing");
  await page.reload();
  await expect(heading(page)).toHaveText("Sharing");
  await expect(page.getByRole("article", { name: SPECIALIST })).toContainText("Chest X-ray");
  await expect(button(page, "Visit pass")).toBeHidden();
});
