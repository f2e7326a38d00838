import { expect } from "@playwright/test";
import { startStep } from "../support/collab";
import { PHONE, people, test } from "../support/fixtures";
import { button, confirmSheet, sheet } from "../support/screens";

test("an update starts from the present text, and the patient sees who made it", async ({
  visitors,
  server,
}) => {
  const page = await visitors.asPersona("radiologist", PHONE);
  const save = (text: string, id = "") =>
    server.graphql<{ changeGraph: { records: [{ id: string }] } }>(
      `mutation { changeGraph(input: { records: [{
        ${id && `id: "${id}"`} name: "Chest film", patient: "er-patient", holder: "northgate", segment: "imaging", text: "${text}"
      }] }) { records { id } } }`,
      {},
      "er-physician",
    );
  const [{ id }] = (await save("Clear.")).changeGraph.records;
  await startStep(page, server, `{ action: "read" } { action: "update", segment: "imaging" }`);

  await button(page, "Update imaging").click();
  await sheet(page)
    .getByRole("radio", { name: /^Chest film/ })
    .check();
  const body = sheet(page).getByLabel("New text");
  await expect(body).toHaveValue("Clear.");
  await body.fill("Clear. My addition.");
  await save("Not so clear.", id);
  await expect(button(sheet(page), "Save")).toBeDisabled();
  await button(sheet(page), "Read it again").click();
  await expect(sheet(page)).toContainText("Not so clear.");
  await expect(body).toHaveValue("Clear. My addition.");
  await confirmSheet(page, "Save");

  const patient = await visitors.asPersona("er-patient", PHONE);
  await patient.goto(`${server.url}/#/records?record=${id}`);
  await button(sheet(patient), "Read Chest film").click();
  const byline = new RegExp(`First written by .+\\. Last changed by ${people.colleague} on `);
  await expect(sheet(patient).getByText(byline)).toHaveCount(2);
  await expect(sheet(patient)).not.toContainText(/Written by|By Dr/);
});
