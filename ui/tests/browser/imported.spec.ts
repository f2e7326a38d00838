import { expect } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { enterCredentials, PASSWORD, PHONE, test } from "../support/fixtures";
import { button, confirmSheet, details, goToTab, map, search, sheet, tile } from "../support/screens";
import { fhirExport, withoutDeaths } from "../support/sharedData";

test("an imported patient grants an imported practitioner one record", async ({ server, visitors }) => {
  const { path, patients } = fhirExport("synthea-bundles");
  const [owner, ...others] = patients;
  const carers = owner.encounter_practitioners.map(({ name }) => name);
  const [stranger] = others
    .flatMap((other) => other.encounter_practitioners)
    .filter(({ name }) => !carers.includes(name));
  await server.cli("import", path);
  await server.start("serve");

  const practitioner = await visitors.asInvited(stranger.resolves_to, "practitioner");
  await search(practitioner, owner.name);
  await expect(practitioner.getByText("Nothing found")).toBeVisible();

  const patient = await visitors.asInvited(`Patient/${owner.id}`, "patient", PHONE);
  await goToTab(patient, "My records");
  await patient.getByRole("button", { name: /^Imaging/ }).tap();
  const row = patient.getByRole("listitem").first();
  const record = await row.getByRole("strong").innerText();
  await row.getByRole("button", { name: `Share ${record}` }).tap();
  await (await search(patient, stranger.name)).tap();
  await expect(sheet(patient)).toContainText("Access starts now");
  await confirmSheet(patient, "Share");

  await tile(practitioner, record).click();
  await expect(details(practitioner).getByRole("region", { name: "Why you can see it" })).toContainText(
    owner.name,
  );
});

test("a chart of over a thousand records stays in pages, in the portal and on the map", async ({
  server,
  visitors,
}) => {
  const { path, patients } = fhirExport("bulk-ndjson");
  const procedures = ({ resources_per_type }: (typeof patients)[number]) => resources_per_type.Procedure ?? 0;
  const [owner] = patients.toSorted((a, b) => procedures(b) - procedures(a));
  await server.cli("import", "--institution", "Example Hospital", withoutDeaths(path));
  await server.start("serve");

  const patient = await visitors.asInvited(`Patient/${owner.id}`, "patient", PHONE);
  await goToTab(patient, "My records");
  await patient.getByRole("button", { name: /^Procedures/ }).tap();
  await expect(patient.getByRole("listitem")).toHaveCount(20);
  await patient.getByRole("button", { name: /^Show more/ }).tap();
  await expect(patient.getByRole("listitem")).toHaveCount(40);
  await patient.getByRole("button", { name: /^Choose for all/ }).tap();
  await sheet(patient).getByRole("radio", { name: "Share and tell me" }).check();
  await confirmSheet(patient, "Save");
  await expect(patient.getByRole("button", { name: /^Share and tell me/ })).toHaveCount(40);

  const operator = await visitors.open(await server.printed(/(http\S+\/#\/welcome\/\S+)\s/));
  await enterCredentials(operator, "olive", PASSWORD, "Create account");
  await (await search(operator, owner.name)).click();
  await tile(operator, "Procedures").click();
  await expect(map(operator).getByText(/^1–8 of/)).toBeVisible();
  await button(operator, "Next in Procedures").click();
  await expect(map(operator).getByText(/^9–16 of/)).toBeVisible();
  expect(await operator.locator(".react-flow__node").count()).toBeLessThan(40);
  await expectAccessible(operator);
});
