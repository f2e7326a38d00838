import { writeFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import { expectSound, main, mayRead, openPage, pick, propose, region, switchView } from "../support/admin";
import { PHONE, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  drag,
  goToTab,
  openInbox,
  part,
  search,
  sheet,
  tile,
} from "../support/screens";
import type { Server } from "../support/server";

const HOSPITAL = "Organization/h";
const DOCTOR = "Practitioner/doc";
const to = (reference: string) => ({ reference });
const coded = (system: string, code: string, text?: string) => ({ coding: [{ system, code }], text });
const label = (code: string) => ({ system: "http://terminology.hl7.org/CodeSystem/v3-ActCode", code });
const veryRestricted = { system: "http://terminology.hl7.org/CodeSystem/v3-Confidentiality", code: "V" };
const numbered = (value: string) => ({ identifier: [{ system: "https://hospital.example/mrn", value }] });

const patient = (id: string, given: string, family: string, more = {}) => ({
  resourceType: "Patient",
  id,
  name: [{ given: [given], family }],
  birthDate: "1970-02-03",
  managingOrganization: to(HOSPITAL),
  ...more,
});

const result = (id: string, text: string, of: string, ...security: object[]) => ({
  resourceType: "Observation",
  id,
  status: "final",
  code: { text },
  subject: to(`Patient/${of}`),
  ...(security.length > 0 && { meta: { security } }),
});

/** Ann has been on the doctor's ward for years, by a stay that nobody closed. */
const ward = [
  { resourceType: "Organization", id: "h", name: "Example Hospital" },
  { resourceType: "Location", id: "w", name: "Ward One", managingOrganization: to(HOSPITAL) },
  { resourceType: "Practitioner", id: "doc", name: [{ given: ["Dora"], family: "Fable" }] },
  {
    resourceType: "PractitionerRole",
    id: "doc",
    practitioner: to(DOCTOR),
    organization: to(HOSPITAL),
    code: [coded("http://snomed.info/sct", "309343006")],
    location: [to("Location/w")],
  },
  patient("ann", "Ann", "Sample"),
  patient("bob", "Bob", "Specimen"),
  {
    resourceType: "Encounter",
    id: "stay",
    status: "in-progress",
    class: label("IMP"),
    subject: to("Patient/ann"),
    serviceProvider: to(HOSPITAL),
    period: { start: "2020-01-01T08:00:00Z" },
    location: [{ location: to("Location/w") }],
  },
];

const ndjson = (resources: object[]) => resources.map((resource) => JSON.stringify(resource)).join("\n");

async function load(server: Server, ...resources: object[]) {
  const path = test.info().outputPath("export.ndjson");
  await writeFile(path, ndjson(resources));
  await server.cli("import", path);
}

async function startHospital(server: Server, ...resources: object[]) {
  await load(server, ...ward, ...resources);
  await server.start("serve");
  await server.changeGraph({
    nodes: [
      { id: "officer", kind: "STAFF", name: "Olga Model" },
      { id: "admin", kind: "STAFF", name: "Adam Model" },
    ],
    links: [
      { source: "officer", relation: "memberOf", target: HOSPITAL, role: "PrivacyOfficer" },
      { source: "admin", relation: "memberOf", target: HOSPITAL, role: "AccessAdmin" },
    ],
  });
}

const card = (page: Page, name: string | RegExp) => page.getByRole("article", { name });

test("the operator previews sensitive codes, and the site remembers them", async ({ server, visitors }) => {
  const resources = [
    { ...result("hiv", "", "ann"), code: coded("http://snomed.info/sct", "86406008", "HIV infection") },
    result("own", "Ward result", "ann", { system: "https://hospital.example/labels", code: "TELL-FIRST" }),
  ];
  const file = (name: string, text: string) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  await server.start("serve");
  const page = await visitors.atSite(server);
  await openPage(page, "Files");
  async function choose(name = "export.ndjson", text = ndjson([...ward, ...resources])) {
    const chooser = page.waitForEvent("filechooser");
    await button(page, "Choose files").click();
    await (await chooser).setFiles(file(name, text));
  }
  async function apply() {
    await button(page, "Import").click();
    await expect(page.getByRole("alert").filter({ hasText: "Imported" })).toBeVisible();
  }
  const found = region(page, "What would change")
    .getByRole("list", { name: "What was found" })
    .getByRole("listitem");

  await choose();
  await page.getByText("this site keeps content, and sensitive codes are off").click();
  await page.getByLabel("Sensitive codes", { exact: true }).selectOption("shipped");
  await page
    .getByLabel("own security labels")
    .setInputFiles(file("labels.csv", "https://hospital.example/labels,TELL-FIRST,withheld"));
  await button(page, "Preview").click();
  await expect(found.filter({ hasText: "Sensitive codes for “HIV”" })).toContainText("HIV infection");
  await expect(found.filter({ hasText: "Still open after 90 days" })).toContainText("Encounter/stay");
  await expect(found.filter({ hasText: "Withheld from the patient" })).toContainText("1 record");
  await expectSound(page);
  await apply();

  // A new table can be switched on by an import that changes no record.
  await choose("ward.ndjson", ndjson(ward));
  await page.getByText("sensitive codes are on").click();
  await page.getByLabel("Sensitive codes", { exact: true }).selectOption("file");
  await button(page, "Preview").click();
  await expect(page.getByRole("alert")).toContainText("Choose the file of sensitive codes");
  await page.getByLabel("File of sensitive codes").setInputFiles(file("codes.csv", "*,GEN-1,genetics"));
  await expectSound(page);
  await button(page, "Preview").click();
  await apply();
  expect(await server.cli("sensitive-codes")).toContain("GEN-1");

  // What the site remembers is not sent again, or a spreadsheet would be refused.
  await choose("staff.csv", "id,name,ward,role,institution\n7,Ada Model,Ward One,Nurse,Example Hospital");
  await button(page, "Preview").click();
  await expect(region(page, "What would change")).toContainText("Ada Model");
});

test("a withheld record is marked for staff until a physician releases it", async ({ server, visitors }) => {
  await startHospital(
    server,
    result("biopsy", "Biopsy", "ann", label("NOPAT")),
    result("scan", "Scan", "ann", label("NOPAT")),
    result("secret", "Secret finding", "ann", label("NOPAT"), veryRestricted),
  );
  const officer = await visitors.atSite(server, "officer");
  await openPage(officer, "Reviews");
  await switchView(officer, "Withheld records");
  const listed = main(officer).getByRole("listitem");
  await expect(listed).toHaveText(Array(3).fill(/Ann Sample.*Observation\/\w+.*Since/));
  await expectSound(officer);
  await listed.first().getByRole("link").click();
  await expect(region(officer, "Records").getByText("Withheld", { exact: true })).toHaveCount(3);
  await expectSound(officer);

  const ann = await visitors.atSite(server, "Patient/ann", PHONE);
  await goToTab(ann, "My records");
  const doctor = await visitors.atSite(server, DOCTOR);
  await tile(doctor, "Ann Sample").first().click();
  const withheld = part(doctor, "Withheld from the patient");
  await expect(withheld.getByRole("listitem")).toHaveCount(3);
  await expect(withheld).toContainText("Observation/secret");
  await expect(withheld).not.toContainText("Secret finding");
  await expectSound(doctor);

  await expect(tile(doctor, "Biopsy")).toContainText("Withheld");
  await tile(doctor, "Biopsy").click();
  await expect(details(doctor)).toContainText(/Withheld from the patient.*Since/);
  await expect(details(doctor)).not.toContainText("the patient can see that you looked");
  await expectSound(doctor);
  await button(doctor, "Release to the patient").click();
  await expect(main(ann)).not.toContainText("Biopsy");
  await confirmSheet(doctor, "Release");
  await expect(main(ann)).toContainText("Biopsy");
  await expect(details(doctor)).not.toContainText("Withheld");

  await tile(doctor, "Ann Sample").first().click();
  await button(withheld, "Release these 2").click();
  await expect(sheet(doctor)).toContainText("1 record that you cannot read here");
  await expectSound(doctor);
  await confirmSheet(doctor, "Release");
  await expect(withheld).toBeHidden();
  await expect(main(ann)).toContainText("Secret finding");
});

test("a privacy officer decides on refiled records and on a dead patient's agent", async ({
  server,
  visitors,
}) => {
  await startHospital(server, result("one", "Sodium", "ann"), result("two", "Potassium", "bob"));
  await server.changeGraph({
    nodes: [{ id: "son", kind: "RELATIVE", name: "Sam Specimen" }],
    links: [{ source: "son", relation: "actsFor", target: "Patient/bob" }],
  });
  const page = await visitors.atSite(server, "officer");
  await openPage(page, "Confirmations");
  await button(card(page, "New agent"), "Confirm").click();
  await confirmSheet(page, "Confirm");

  await load(server, result("one", "Sodium", "bob"), result("two", "Potassium", "ann"));
  await page.goto(server.url);
  await openInbox(page);
  await button(page, "Decide under Reviews").first().click();
  async function decide(move: string, record: string, decision: string) {
    await button(card(page, "Refiled by the source").filter({ hasText: move }), "Review").click();
    await expect(sheet(page).getByRole("listitem")).toContainText(record);
    await expect(sheet(page)).toContainText("opens again in the old chart");
    await sheet(page).getByRole("radio", { name: decision }).check();
    await expectSound(page);
    await confirmSheet(page, "Save decision");
  }
  expect(await mayRead(server, DOCTOR, "Observation/one")).toBe(false);
  await decide("from Ann Sample to Bob Specimen", "Observation/one", "Leave as it is");
  expect(await mayRead(server, "Patient/ann", "Observation/one")).toBe(true);
  await decide("from Bob Specimen to Ann Sample", "Observation/two", "Make this correction");
  expect(await mayRead(server, "Patient/ann", "Observation/two")).toBe(true);

  await load(server, result("three", "Urea", "ann"), result("four", "Iron", "bob"));
  await load(server, result("three", "Urea", "bob"), result("four", "Iron", "ann"));
  await button(page, "Decide several refilings").click();
  await sheet(page).getByLabel("Tick these 2 cases").check();
  await sheet(page).getByRole("radio", { name: "Make this correction" }).check();
  await expectSound(page);
  await confirmSheet(page, "Save decision");
  await expect(page.getByText("2 cases were corrected.")).toBeVisible();

  await load(server, patient("bob", "Bob", "Specimen", { deceasedDateTime: "2021-04-02" }));
  await openPage(page, "Confirmations");
  await button(card(page, "Agent of a patient who has died"), "Turn down").click();
  await expect(sheet(page)).toContainText("The link ends");
  await confirmSheet(page, "Turn down");
  await openPage(page, "Patients");
  await pick(main(page), "Patient", "Bob Specimen");
  await expect(main(page)).toContainText("This patient died on 2 Apr 2021");
  await expectSound(page);

  const westward = await visitors.atSite(server, "admin", { timezoneId: "America/Los_Angeles" });
  await expect(await search(westward, "Bob Specimen")).toContainText("Deceased");
  await (await search(westward, "Bob Specimen")).click();
  await expect(details(westward)).toContainText("This patient died on 2 Apr 2021");
  await expectSound(westward);
});

test("duplicates are merged or told apart, and the emptied account is told why", async ({
  server,
  visitors,
}) => {
  await startHospital(
    server,
    patient("ina", "Ina", "Quill", numbered("4711")),
    patient("eva", "Eva", "Mock", numbered("4712")),
    patient("uma", "Uma", "Dummy", numbered("4713")),
    patient("uma-again", "Uma", "Dummy"),
  );
  await load(
    server,
    patient("otto", "Otto", "Quill", numbered("4711")),
    patient("evi", "Evi", "Mockup", numbered("4712")),
  );
  const evi = await visitors.atSite(server, "Patient/evi", PHONE);
  const page = await visitors.atSite(server, "officer", PHONE);
  await openPage(page, "Confirmations");
  await expect(card(page, "One person or two?")).toHaveCount(2);
  await expectSound(page);
  await button(card(page, "One person or two?").filter({ hasText: "Quill" }), "They are two people").click();
  await confirmSheet(page, "They are two people");

  await switchView(page, "Duplicates");
  await expect(main(page).getByRole("article")).toHaveText([
    /Evi Mockup.*Eva Mock.*same identifier but another name/,
  ]);
  await expectSound(page);
  await page.getByRole("link", { name: "Open the case" }).click();
  await button(page, "Merge the charts").click();
  await expectSound(page);
  await confirmSheet(page, "Merge the charts");
  await expect(main(evi).getByText("your chart was merged into a second chart")).toHaveCount(1);
  await expect(evi.getByRole("link", { name: "My records" })).toBeHidden();
  await expectSound(evi);

  // A service account's edit lists the pair, and opens no case.
  await asService(server, {
    nodes: [
      {
        id: "Patient/uma-again",
        kind: "PATIENT",
        name: "Uma Dummy",
        identifiers: ["https://hospital.example/mrn|4713"],
      },
    ],
  });
  await page.getByRole("link", { name: "Back to the duplicates" }).click();
  await button(card(page, /Uma Dummy/), "Propose the merge").click();
  await expect(sheet(page).getByText("Uma Dummy")).toHaveCount(2);
  await propose(page, "Registered twice");
  await expect(card(page, /Uma Dummy/).getByRole("link", { name: "Open the case" })).toBeVisible();
});

async function asService(server: Server, input: object) {
  const token = await server.cli("service add", "--institution", HOSPITAL, "--scopes", "register", "ehr");
  const query = "mutation ($input: GraphChangeInput!) { changeGraph(input: $input) { __typename } }";
  const response = await fetch(`${server.url}/graphql`, {
    method: "POST",
    headers: { "Content-Type": "application/json", Authorization: `Bearer ${token}` },
    body: JSON.stringify({ query, variables: { input } }),
  });
  expect((await response.json()).errors).toBeUndefined();
}

test("an administrator confirms an appointment, and puts a team within a team", async ({
  server,
  visitors,
}) => {
  await startHospital(server);
  await server.changeGraph({
    nodes: [
      { id: "stroke", kind: "TEAM", name: "Stroke team" },
      { id: "acute", kind: "TEAM", name: "Acute team" },
    ],
    links: ["stroke", "acute"].map((source) => ({ source, relation: "partOf", target: HOSPITAL })),
  });
  await asService(server, {
    links: [{ source: DOCTOR, relation: "memberOf", target: HOSPITAL, role: "PrivacyOfficer" }],
  });
  const page = await visitors.atSite(server, "admin");
  await (await search(page, "Dora Fable")).click();
  const post = part(page, "Links").getByRole("listitem").filter({ hasText: "Example Hospital" });
  await expect(post).toContainText("Not in force yet");
  await expectSound(page);
  await openPage(page, "Confirmations");
  await button(card(page, "New administrator or privacy officer"), "Confirm").click();
  await confirmSheet(page, "Confirm");
  await page.goBack();
  await expect(post.getByRole("button", { name: /^End/ })).toBeVisible();
  await expect(post).not.toContainText("Not in force yet");

  await (await search(page, "Acute team")).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Acute team");
  await drag(page, await search(page, "Stroke team"), tile(page, "Acute team"));
  await expect(sheet(page)).toContainText("Have Stroke team serve in Acute team");
  await expectSound(page);
  await confirmSheet(page, "Save");
  await expect(part(page, "Links")).toContainText("Stroke team serves in Acute team");
});
