import { writeFileSync } from "node:fs";
import { expect, type Page, type TestInfo } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { enterCredentials, PASSWORD, PHONE, test, type Visitors } from "../support/fixtures";
import { expectSound, withMarkup } from "../support/portal";
import { button, confirmSheet, details, fact, goToTab, part, search, sheet, tile } from "../support/screens";
import type { Server } from "../support/server";
import { sharedPath } from "../support/sharedData";

async function inviteFromTheScreen(operator: Page, name: string): Promise<string> {
  await (await search(operator, name)).click();
  await expect(details(operator).getByRole("heading", { name })).toBeVisible();
  await button(details(operator), "Invite to an account").click();
  const link = await sheet(operator).getByLabel("Invitation link").inputValue();
  await button(sheet(operator), "Done").click();
  return link;
}

test("the README's steps lead to a practitioner reading a blood pressure", async ({ server, visitors }) => {
  await server.cli("import", sharedPath("fhir/synthea-bundles"));
  await server.start("serve");
  const operator = await visitors.open(await server.printed(/(http\S+\/#\/welcome\/\S+)\s/));
  await enterCredentials(operator, "olive", PASSWORD, "Create account");

  const patient = await visitors.open(await inviteFromTheScreen(operator, "Zena758 Powlowski563"), PHONE);
  await enterCredentials(patient, "zena", PASSWORD, "Create account");
  const practitioner = await visitors.open(await inviteFromTheScreen(operator, "Owen89 Kunde533"));
  await enterCredentials(practitioner, "owen", PASSWORD, "Create account");

  await goToTab(patient, "My records");
  await patient.getByRole("searchbox").fill("Blood Pressure");
  await patient.getByRole("button", { name: /^Share Blood Pressure, 24 Sept? 2019/ }).tap();
  await (await search(patient, "Owen89 Kunde533")).tap();
  await expect(sheet(patient)).toContainText("Access starts now");
  await expect(sheet(patient)).not.toContainText("nothing to read");
  await confirmSheet(patient, "Share");

  await tile(practitioner, "Blood Pressure").click();
  await button(practitioner, "Read the text").click();
  const content = part(practitioner, "Text");
  await expect(content).toContainText("124/81");
  await expect(content.getByRole("row", { name: /^Systolic/ })).toContainText("124");
  await expect(content.getByRole("row", { name: /^Diastolic/ })).toContainText("81");
  await expectAccessible(practitioner);

  await goToTab(patient, "Who looked");
  await expect(fact(patient.getByRole("article", { name: "Kunde533" }), "Read")).toHaveText(
    /^“Blood Pressure, .*\d{4}”$/,
  );
});

const PICTURE =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";
const CONCLUSION = withMarkup("Repeat in a week.");

function labResults(potassium: number, status: string) {
  const common = { status, subject: { reference: "Patient/pia" } };
  const high = { system: "http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation", code: "H" };
  const drawing = '<svg xmlns="http://www.w3.org/2000/svg" onload="console.error(1)"/>';
  return [
    { resourceType: "Patient", id: "pia", name: [{ text: "Pia Example" }] },
    { resourceType: "Practitioner", id: "dora", name: [{ text: "Dora Example" }] },
    {
      resourceType: "PractitionerRole",
      id: "dora",
      practitioner: { reference: "Practitioner/dora" },
      code: [
        { coding: [{ system: "http://terminology.hl7.org/CodeSystem/practitioner-role", code: "doctor" }] },
      ],
    },
    {
      ...common,
      resourceType: "Observation",
      id: "k",
      code: { text: "Potassium" },
      valueQuantity: { value: potassium, unit: "mmol/L" },
      referenceRange: [{ low: { value: 3.5 }, high: { value: 5.1 } }],
      interpretation: [{ coding: [high] }],
    },
    {
      ...common,
      resourceType: "DiagnosticReport",
      id: "r",
      code: { text: "Blood tests" },
      result: [{ reference: "Observation/k" }],
      conclusion: `${CONCLUSION}\n${"unbroken".repeat(40)}`,
      presentedForm: [
        { title: "Smear", contentType: "image/png", data: PICTURE },
        { title: "Printed report", contentType: "application/pdf", data: btoa("%PDF-1.4\n%%EOF") },
        { title: "Drawing", contentType: "image/svg+xml", data: btoa(drawing) },
      ],
    },
  ];
}

async function importResources(server: Server, info: TestInfo, resources: object[], ...flags: string[]) {
  const path = info.outputPath("export.json");
  writeFileSync(path, JSON.stringify(resources));
  await server.cli("import", "--institution", "Example Hospital", ...flags, path);
}

async function openPortal(server: Server, visitors: Visitors) {
  await server.start("serve");
  const patient = await visitors.asInvited("Patient/pia", "pia", PHONE);
  await goToTab(patient, "My records");
  return patient;
}

test("a report fits a phone, opens its files and says when it has changed", async ({
  server,
  visitors,
}, info) => {
  await importResources(server, info, labResults(5.9, "final"));
  const patient = await openPortal(server, visitors);
  await patient.getByRole("link", { name: /^Blood tests/ }).tap();
  await button(sheet(patient), "Read Blood tests").tap();
  const content = sheet(patient).getByRole("region", { name: "Text" });

  await expect(content.getByRole("row", { name: /^Potassium/ })).toContainText(
    /5\.9 mmol\/L High Range: 3\.5/i,
  );
  await expect(content).toContainText(CONCLUSION);
  await expect(content.getByRole("img", { name: "Smear" })).toHaveJSProperty("naturalWidth", 1);
  await expect(content.getByRole("img")).toHaveCount(1);
  await expect(content.getByRole("link", { name: /^Open/ })).toHaveCount(2);
  expect(await content.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  await expectSound(patient);

  const download = patient.waitForEvent("download");
  await content.getByRole("link", { name: "Download Printed report" }).tap();
  expect((await download).suggestedFilename()).toBe("Printed-report.pdf");

  await importResources(server, info, labResults(5.4, "amended"));
  await expect(content).toContainText("This record has changed since you read it.");
  await button(content, "Read it again").tap();
  await expect(content).toContainText(/^This record was amended/);
  await expect(content).toContainText("5.4 mmol/L");
});

test("without content, the share and the record say that there is nothing to read", async ({
  server,
  visitors,
}, info) => {
  await importResources(server, info, labResults(5.9, "final"), "--content", "none");
  const patient = await openPortal(server, visitors);
  await patient.getByRole("button", { name: /^Share Potassium/ }).tap();
  await (await search(patient, "Dora Example")).tap();
  await expect(sheet(patient)).toContainText("There is nothing to read in this record.");
  await expectAccessible(patient);
  await confirmSheet(patient, "Share");

  const practitioner = await visitors.asInvited("Practitioner/dora", "dora");
  await tile(practitioner, "Potassium").click();
  await expect(details(practitioner)).toContainText("There is nothing to read here.");
  await button(practitioner, "Read the text").click();
  await expect(part(practitioner, "Text")).toContainText("There is nothing to read here.");
  const trail = '{ auditTrail(filter: { acts: ["read"] }) { nodes { actor { name } } } }';
  expect(await server.graphql(trail, {})).toEqual({
    auditTrail: { nodes: [{ actor: { name: "Dora Example" } }] },
  });
});
