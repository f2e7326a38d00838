import { join } from "node:path";
import { expect } from "@playwright/test";
import { people, test } from "../support/fixtures";
import { confirmSheet, details, dropOn, openChart, requestFor, sheet, tile } from "../support/screens";

const image = (name: string) => ({
  path: join(import.meta.dirname, "../../../docs/images", name),
  style: ".toasts { display: none }",
});

test("the workspace and the portal, for the README", async ({ visitors }) => {
  const physician = await visitors.asPersona("physician", { deviceScaleFactor: 1.5, bypassCSP: true });
  await openChart(physician);
  await dropOn(physician, people.colleague, "Blood count");
  await confirmSheet(physician, "Share");
  await dropOn(physician, people.specialist, "Chest X-ray");
  await sheet(physician).getByRole("radio", { name: "2 days" }).check();
  await confirmSheet(physician, "Ask the patient");
  await tile(physician, "Awaiting approval").waitFor();
  await tile(physician, "Chest X-ray").click();
  await details(physician).getByText("Why you can see it").waitFor();
  await expect(physician.getByText("Loading…")).toHaveCount(0);
  await physician.screenshot(image("workspace.png"));

  const patient = await visitors.asPersona("patient", {
    viewport: { width: 390, height: 800 },
    deviceScaleFactor: 2,
    bypassCSP: true,
  });
  await requestFor(patient, "Chest X-ray").waitFor();
  await patient.screenshot(image("portal.png"));
});
