import { writeFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { expectSound, mayRead, openPage, region, startDemo } from "../support/admin";
import { PHONE, test } from "../support/fixtures";
import { button } from "../support/screens";

const MARKUP = "<img src=x onerror=console.error(1)>";

async function choose(page: Page, name: string, content: string) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Choose files").click();
  await (await chooser).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await expect(page.getByRole("list", { name: "Chosen files" })).toContainText(name);
}

test("an administrator mends a roster, sees who would leave, and imports it", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  visitors.expectConsoleError(/status of 400/);
  const { accessibleRecords } = await server.graphql<{ accessibleRecords: { nodes: { id: string }[] } }>(
    "{ accessibleRecords { nodes { id } } }",
    {},
    "nurse",
  );
  const record = accessibleRecords.nodes[0]?.id ?? "";
  const page = await visitors.asPersona("admin", PHONE);
  await openPage(page, "Files");
  const roster = (role: string) =>
    `ID;Name;Ward;Role;Start;Phone\n7;${MARKUP} Ada Model;East;${role};03/04/2020;1`;
  await choose(page, "staff.csv", roster("Wizard"));
  await button(page, "Preview").click();
  await expect(page.getByRole("list", { name: "Problems" }).getByRole("listitem")).toHaveText([
    /3 April or 4 March.*Set “Dates like/,
    /Unknown role "Wizard".*staff.csv · row 2/,
  ]);
  await expect(page.getByText("Unknown role")).toBeInViewport();
  await expectSound(page);

  await choose(page, "staff.csv", roster("Nurse"));
  await page.getByLabel("Dates like").selectOption("dmy");
  await button(page, "Preview").click();
  const preview = region(page, "What would change");
  await expect(preview).toContainText(`${MARKUP} Ada Model (7) works as nurse in East`);
  await expect(preview).toContainText("from 3 Apr 2020");
  await page.getByLabel("The roster lists all staff").check();
  await expect(preview).toBeHidden();
  await button(page, "Preview").click();
  await expect(page.getByRole("list", { name: /endings/ })).toContainText(
    "Noor Parable no longer works as nurse",
  );
  await expectSound(page);
  expect(await mayRead(server, "nurse", record)).toBe(true);

  // The import is made, and its reply is lost. The second try shows what the first one did.
  visitors.expectConsoleError(/ERR_FAILED/);
  await page.route("**/import/apply", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  const apply = page.getByRole("button", { name: /^Import with \d+ endings/ });
  await apply.click();
  await expect(preview.getByRole("alert")).toBeVisible();
  await expect(preview).not.toContainText("Nothing has been imported");
  await apply.click();
  await expect(page.getByRole("alert").filter({ hasText: "Imported" })).toBeVisible();
  await expect(page.getByRole("list", { name: /endings/ })).toContainText("Noor Parable no longer works");
  await expectSound(page);
  expect(await mayRead(server, "nurse", record)).toBe(false);
});

test("the operator drops FHIR on the page", async ({ server, visitors }, info) => {
  const page = await visitors.asPersona("operator");
  await openPage(page, "Files");
  const path = info.outputPath("patient.json");
  await writeFile(path, '{"resourceType":"Patient","id":"1","name":[{"text":"Ada Model"}]}');
  const { x = 0, y = 0 } = (await page.getByText("Also FHIR").boundingBox()) ?? {};
  const browser = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    await browser.send("Input.dispatchDragEvent", {
      type,
      x,
      y,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    });
  }
  await page.getByText("More options").click();
  await page.getByLabel("Prefix for ids").fill("south");
  await button(page, "Preview").click();
  await expect(region(page, "What would change")).toContainText("They describe 1 patient.");
  await expectSound(page);
  await button(page, "Import").click();
  await expect(page.getByRole("alert").filter({ hasText: "Imported" })).toBeVisible();
  expect(await server.graphql('{ node(id: "south/Patient/1") { name } }')).toEqual({
    node: { name: "Ada Model" },
  });
});
