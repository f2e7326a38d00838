import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import {
  expectSound,
  main,
  marked,
  mayRead,
  openPage,
  pick,
  region,
  startDemo,
  switchView,
  tabs,
} from "../support/admin";
import { PHONE, people, test } from "../support/fixtures";
import { button, confirmSheet, fact, sheet, skipAhead } from "../support/screens";
import type { Server } from "../support/server";

const DAY = 24 * 60 * 60 * 1000;

/** What a date field takes for some days from now, in the browser's zone. */
const inDays = (days: number) =>
  new Date(Date.now() + days * DAY)
    .toLocaleString("sv", { timeZone: "Europe/Berlin" })
    .slice(0, 16)
    .replace(" ", "T");

async function recordSpokenConsent(server: Server) {
  const input = { grantee: "specialist", records: ["patient/record-1"], until: new Date(Date.now() + DAY) };
  const share = "mutation ($input: GrantInput!) { createGrant(input: $input) { id } }";
  const { createGrant } = await server.graphql<{ createGrant: object }>(share, { input }, "physician");
  const record =
    'mutation ($id: ID!) { recordConsent(grant: $id, witness: "nurse", reason: "Said yes") { id } }';
  const { recordConsent } = await server.graphql<{ recordConsent: object }>(record, createGrant, "physician");
  await server.graphql(
    "mutation ($id: ID!) { settleCase(id: $id, accept: true) { id } }",
    recordConsent,
    "nurse",
  );
}

test("the officer reviews an emergency and a witnessed consent, and searches the trail", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  await recordSpokenConsent(server);
  await server.graphql(
    'mutation { breakGlass(patient: "DEMO-0001", reason: "Unconscious") { id } }',
    {},
    "er-physician",
  );
  await server.graphql('{ node(id: "patient/record-5") { ... on Record { text } } }', {}, "er-physician");
  const checks = Array.from(
    { length: 55 },
    (_, n) => `c${n}: check(input: { record: "patient-2/record-1" }) { allowed }`,
  );
  await server.graphql(`{ ${checks.join(" ")} }`, {}, "nurse");

  const officer = await visitors.asPersona("officer");
  const review = (about: string) => officer.getByRole("article").filter({ hasText: about });
  await expect(tabs(officer)).toHaveText([
    "Workspace",
    "Archives",
    "Confirmations",
    "Reviews3",
    "Audit trail",
    "History",
    "Patients",
  ]);
  await openPage(officer, "Reviews");
  await expect(review("Said yes")).toContainText(marked.nurse);
  await expectSound(officer);
  await button(review("Unconscious"), "Review").click();
  await expect(fact(sheet(officer), "Read")).toContainText("Allergies");
  await expect(sheet(officer)).not.toContainText("Penicillin");
  await expectSound(officer);
  await sheet(officer).getByRole("radio", { name: "Justified", exact: true }).check();
  await confirmSheet(officer, "Save finding");
  await button(review("Said yes"), "Review").click();
  await expect(sheet(officer)).toContainText("Imaging");
  await sheet(officer).getByRole("radio", { name: "Not justified" }).check();
  await sheet(officer).getByLabel("Note").fill("She uses the portal.");
  await confirmSheet(officer, "Save finding");
  await expect(officer.getByRole("article")).toHaveCount(1);
  await switchView(officer, "Everything");
  await expect(review("She uses the portal.")).toContainText("Not justified");

  await openPage(officer, "Audit trail");
  const entries = region(officer, "Entries").getByRole("listitem");
  await expect(entries).toHaveCount(50);
  await expectSound(officer);
  await pick(main(officer), "By or about", "Noor");
  await pick(main(officer), "Patient", "Otto");
  await button(officer, "Show older entries").click();
  await expect(entries).toHaveCount(55);
  await button(officer, "Clear filters").click();
  await expect(officer.getByRole("searchbox")).toHaveCount(2);
  await pick(main(officer), "Patient", "Paula");
  await officer.getByLabel("What happened").selectOption("Emergency access");
  await expect(entries.first()).toContainText(/found the emergency access of .*Kofi Ballad.* justified/);
  await officer.getByLabel("Leave out what I did").click();
  await expect(entries).toHaveText([/Kofi Ballad.*took emergency access.*Unconscious/]);

  for (const [format, content] of [
    ["CSV", "Kofi Ballad"],
    ["FHIR", "AuditEvent"],
  ]) {
    const download = officer.waitForEvent("download");
    await officer.getByRole("link", { name: `Export ${format}` }).click();
    const exported = await readFile(await (await download).path(), "utf8");
    expect(exported).toContain(content);
    expect(exported).not.toContain("Lena Sonnet");
  }
  await officer.getByLabel("First day").fill(inDays(2).slice(0, 10));
  await expect(main(officer)).toContainText("No entries");
  await officer.getByLabel("Last day").fill(inDays(0).slice(0, 10));
  await expect(officer.getByRole("alert")).toHaveText("The last day is before the first.");
});

test("a review tells reading from listing and says when it ended, and the trail finds someone removed", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  const asBallad = <Result>(query: string, variables = {}) =>
    server.graphql<Result>(query, variables, "er-physician");
  const { breakGlass } = await asBallad<{ breakGlass: object }>(
    'mutation { breakGlass(patient: "DEMO-0001", reason: "Unconscious") { id } }',
  );
  await asBallad('{ node(id: "patient/record-5") { ... on Record { text } } }');
  // The one reading ends up behind more than a page of listings.
  for (let n = 0; n < 52; n++) await asBallad('{ node(id: "patient/record-1") { name } }');
  await asBallad("mutation ($id: ID!) { endEmergency(id: $id) { id } }", breakGlass);
  const { changeGraph } = await server.graphql<{ changeGraph: { nodes: object[] } }>(
    'mutation { changeGraph(input: { nodes: [{ kind: STAFF, name: "Tessa Trial" }] }) { nodes { id } } }',
    {},
    "admin",
  );
  const remove = "mutation ($id: ID!) { changeGraph(input: { removeNodes: [$id] }) { changes } }";
  await server.graphql(remove, { ...changeGraph.nodes[0] }, "admin");

  const officer = await visitors.asPersona("officer");
  await openPage(officer, "Reviews");
  const card = officer.getByRole("article").filter({ hasText: "Unconscious" });
  await expect(fact(card, "Ended")).toContainText(/After \d+ seconds?/);
  await button(card, "Review").click();
  await expect(fact(sheet(officer), "Read")).toHaveText(/^“Allergies[^”]*”$/);
  await expect(fact(sheet(officer), "Only saw listed")).toHaveText(/^“Imaging[^”]*”$/);
  await expect(sheet(officer)).toContainText(/Kofi Ballad.* ended the emergency access .* early/);
  await officer.keyboard.press("Escape");

  await openPage(officer, "Audit trail");
  await pick(main(officer), "By or about", "Tessa");
  await expect(region(officer, "Entries")).toContainText("removed Tessa Trial as a mistake");
});

test("history tells who could read a record on an earlier day, and why", async ({ server, visitors }) => {
  await startDemo(server);
  const operator = await visitors.asPersona("operator");
  await skipAhead(operator, "7 days");
  await openPage(operator, "History");
  await pick(main(operator), "Patient", "Otto");
  const record = operator.getByRole("combobox", { name: "Record" });
  await record.selectOption("patient-2/record-16");
  await expect(region(operator, "Who can read it now")).toContainText(people.physician);
  await expect(main(operator)).not.toContainText("Inès Novella");

  await operator.getByLabel("As of").fill(inDays(9));
  await expect(operator.getByRole("alert")).toContainText("not in the future");
  await operator.getByLabel("As of").fill(inDays(1));
  const readers = region(operator, "Who could read it on").getByRole("listitem");
  await expect(readers.filter({ hasText: "Inès Novella" })).toContainText(people.physician);
  await expectSound(operator);

  const officer = await visitors.asPersona("officer", PHONE);
  await officer.goto(operator.url());
  await switchView(officer, "What a person could reach");
  await pick(main(officer), "Person", "Inès");
  await expect(region(officer, "What they could read on").getByRole("listitem")).toHaveText([/^Procedures/]);
  await officer.getByRole("button", { name: /^Why\?/ }).click();
  await expect(region(officer, "What they could read on")).toContainText(people.physician);
  await expectSound(officer);
});

test("the officer revokes, blocks, limits an agent and corrects a record", async ({ server, visitors }) => {
  await startDemo(server);
  const officer = await visitors.asPersona("officer");
  const nurseReads = () => mayRead(server, "nurse", "patient-2/record-1");
  await openPage(officer, "Patients");
  await pick(main(officer), "Patient", "Otto");
  await expect(region(officer, "Records")).toContainText("Lab results");
  await expect(main(officer)).not.toContainText("Blood gases");
  await expectSound(officer);
  await button(region(officer, "Shared now"), "Revoke").click();
  await confirmSheet(officer, "Revoke access");
  await expect(region(officer, "Shared now")).toContainText("Nothing is shared right now.");

  await button(officer, "Block someone").click();
  await pick(sheet(officer), "Person, team, ward or institution", "Noor");
  await sheet(officer).getByLabel("From").selectOption("Lab results");
  await expectSound(officer);
  await confirmSheet(officer, "Block");
  await expect(region(officer, "Blocks")).toContainText(`${marked.nurse} cannot see lab results.`);
  expect(await nurseReads()).toBe(false);
  await button(officer, "Lift").click();
  await confirmSheet(officer, "Lift");
  expect(await nurseReads()).toBe(true);

  await button(officer, "Change how much Ada Specimen sees").click();
  await sheet(officer).getByRole("radio", { name: "Level 1" }).check();
  await expectSound(officer);
  await confirmSheet(officer, "Save");
  await expect(region(officer, "Agents")).toContainText("Sees up to Level 1");

  const procedure = officer.getByRole("button", { name: /^Correct: Procedures/ });
  await region(officer, "Records")
    .getByRole("button", { name: /^Show more/ })
    .click();
  await procedure.click();
  await pick(sheet(officer), "Patient", "Imani");
  await expectSound(officer);
  await confirmSheet(officer, "Correct record");
  await pick(main(officer), "Patient", "Imani");
  await expect(procedure).toBeVisible();
});

test("the trail's days are the institution's, and a record is found in a deep chart", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  const records = Array.from({ length: 60 }, (_, n) => ({
    id: `pressure-${n}`,
    name: "Blood Pressure",
    patient: "patient",
    holder: "northgate",
    segment: "labs",
    date: `${1960 + n}-05-03T00:00:00Z`,
  }));
  const timeZone = "Pacific/Kiritimati";
  await server.changeGraph({
    nodes: [{ id: "northgate", kind: "INSTITUTION", name: "Northgate", timeZone }],
    records,
  });
  const officer = await visitors.asPersona("officer");
  await openPage(officer, "Audit trail");
  await officer.getByLabel("First day").fill("2020-03-01");
  await officer.getByLabel("Last day").fill("2020-03-01");
  await expect(officer.getByRole("link", { name: "Export CSV" })).toHaveAttribute(
    "href",
    /from=2020-02-29T10%3A00.*until=2020-03-01T10%3A00/,
  );
  await expect(main(officer)).toContainText(timeZone);

  await openPage(officer, "Patients");
  await pick(main(officer), "Patient", "Paula");
  await officer.getByLabel("Find a record").fill("lab 1975");
  await expect(region(officer, "Records").getByRole("listitem")).toHaveText([/1975 · ID pressure-15/]);
});
