import { expect, type Page } from "@playwright/test";
import { appCode } from "../support/authenticator";
import { PASSWORD, PHONE, people, test } from "../support/fixtures";
import { ALLERGY, expectSound, heading, openSetting, startDemo, withMarkup } from "../support/portal";
import { button, confirmSheet, goToTab, sheet, skipAhead } from "../support/screens";
import { fhirExport, withoutDeaths } from "../support/sharedData";

const VISITOR = withMarkup("Dr. Visitor");

async function setUpApp(page: Page, password: string, whileShown?: () => Promise<void>): Promise<string> {
  await button(page, "Set up the app").tap();
  if (password) {
    await sheet(page).getByLabel("Current password").fill(password);
    await button(sheet(page), "Continue").tap();
  }
  const secret = await sheet(page).getByRole("code").innerText();
  await whileShown?.();
  await sheet(page).getByLabel("Code from the app").fill(appCode(secret));
  await button(sheet(page), "Confirm").tap();
  await confirmSheet(page, "I have saved them");
  return secret;
}

async function finishPass(page: Page, codeFromApp: string): Promise<string> {
  await button(sheet(page), "Continue").tap();
  await sheet(page).getByLabel("Code from the app").fill(codeFromApp);
  await button(sheet(page), "Make pass").tap();
  return sheet(page).getByLabel("Pass code").innerText();
}

async function enterPass(bearer: Page, code: string) {
  await bearer.getByLabel("Code").fill(code);
  await bearer.getByLabel("Your name").fill(VISITOR);
  await button(bearer, "Open the records").tap();
}

test("a visit pass is made, used, revoked, and another runs out", async ({ server, visitors }) => {
  await startDemo(server);
  const page = await visitors.asPersona("patient", PHONE);
  const bearer = await visitors.open("/", PHONE);
  await openSetting(page, "Visit pass");
  await expect(page.getByText("Blocks do not apply to a visit pass")).toBeVisible();
  await expectSound(page);
  const secret = await setUpApp(page, "", async () => {
    await expect(sheet(page).getByRole("img", { name: "QR code" })).not.toHaveJSProperty("naturalWidth", 0);
    await expect(sheet(page).getByRole("link")).toHaveAttribute("href", /^otpauth:/);
    await expectSound(page);
  });

  async function makePass(stepsAhead: number) {
    await button(page, "Make a visit pass").tap();
    await sheet(page).getByRole("checkbox", { name: ALLERGY }).check();
    return finishPass(page, appCode(secret, stepsAhead));
  }

  const code = await makePass(0);
  await expectSound(page);
  await confirmSheet(page, "Done");

  await test.step("the bearer reads the chosen record and nothing else", async () => {
    await bearer.getByRole("link", { name: "I have a visit pass" }).tap();
    visitors.expectConsoleError(/status of 401/);
    await enterPass(bearer, "AAAA-AAAA-AAAA");
    await expect(bearer.getByRole("alert")).toContainText("This code is wrong");
    await expectSound(bearer);
    await enterPass(bearer, code.toLowerCase());
    await expect(heading(bearer)).toHaveText(`Records of ${people.patient}`);
    await bearer.reload();
    await expect(bearer.getByRole("timer")).toContainText(/(29|30) minutes left/);
    await expect(bearer.getByRole("listitem")).toHaveCount(1);
    await bearer.getByRole("button", { name: `Read ${ALLERGY}, ` }).tap();
    await expect(bearer.getByText("Do not give penicillins.")).toBeVisible();
    await expectSound(bearer);
  });

  await test.step("revoking closes the bearer's screen", async () => {
    const pass = page.getByRole("article", { name: VISITOR });
    await expect(pass).toContainText("Open now");
    await expectSound(page);
    await button(pass, "Revoke").tap();
    await confirmSheet(page, "Revoke pass");
    await expect(pass).toContainText("Revoked");
    await expect(heading(bearer)).toHaveText("This visit pass has ended");
    await expectSound(bearer);
  });

  await test.step("so does the end of the time", async () => {
    await button(bearer, "Enter another code").tap();
    await enterPass(bearer, await makePass(1));
    await confirmSheet(page, "Done");
    await expect(bearer.getByRole("timer")).toBeVisible();
    await skipAhead(page, "1 hour");
    await expect(heading(bearer)).toHaveText("This visit pass has ended");
    await button(bearer, "Go to sign-in").tap();
    await expect(bearer.getByRole("link", { name: "I have a visit pass" })).toBeVisible();
  });

  await goToTab(page, "Who looked");
  await expect(page.getByRole("article", { name: VISITOR }).first()).toBeVisible();
});

test("the portal stays usable with over a thousand records", async ({ server, visitors }) => {
  const { path, patients } = fhirExport("bulk-ndjson");
  const size = ({ resources_per_type }: (typeof patients)[number]) => resources_per_type.Procedure ?? 0;
  const [owner] = patients.toSorted((a, b) => size(b) - size(a));
  await server.cli("import", "--institution", "Example Hospital", withoutDeaths(path));
  await server.start("serve");
  const page = await visitors.asInvited(`Patient/${owner.id}`, "patient", PHONE);

  await test.step("one answer settles them all", async () => {
    await button(page.getByRole("region", { name: /^1,\d{3} new records/ }), "Apply to all").tap();
    await confirmSheet(page, "Save");
    await expect(page.getByText("Nothing needs your answer")).toBeVisible();
  });

  await test.step("who can see them, and who looked", async () => {
    await goToTab(page, "Sharing");
    await page.getByRole("region", { name: "Everyone with access now" }).waitFor();
    await expect(page.getByText("Loading…")).toHaveCount(0);
    await goToTab(page, "Who looked");
    await page.getByRole("radio", { name: "All activity" }).tap();
    await expect(page.getByRole("article").first()).toContainText("imported");
  });

  await openSetting(page, "Visit pass");
  const secret = await setUpApp(page, PASSWORD);

  await test.step("records for a pass are picked by filtering", async () => {
    await button(page, "Make a visit pass").tap();
    await expect(sheet(page).getByRole("checkbox")).toHaveCount(10);
    await sheet(page).getByRole("searchbox").fill("medication");
    await sheet(page)
      .getByRole("button", { name: /^Tick all/ })
      .tap();
    await expect(sheet(page).getByText(/^[1-9]\d* of 1,\d{3} ticked/)).toBeVisible();
    await expectSound(page);
    expect(await finishPass(page, appCode(secret))).toMatch(/^\w{4}-\w{4}-\w{4}$/);
    await confirmSheet(page, "Done");
  });

  await test.step("the authenticator app is replaced, given a code from the old one", async () => {
    await button(page, "Use another authenticator app").tap();
    await sheet(page).getByLabel("Code from the app").fill(appCode(secret, 1));
    await button(sheet(page), "Continue").tap();
    await expect(sheet(page).getByRole("code")).not.toHaveText(secret);
  });
});
