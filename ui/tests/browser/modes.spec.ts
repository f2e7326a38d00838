import { expect } from "@playwright/test";
import { PHONE, people, test } from "../support/fixtures";
import { button, confirmSheet, dropOn, openChart, sheet, tile } from "../support/screens";

for (const restarts of [false, true]) {
  test(`the other modes and the policy decide a drop${restarts ? ", after a restart" : ""}`, async ({
    server,
    visitors,
  }) => {
    const physician = await visitors.asPersona("physician");
    const specialist = await visitors.asPersona("specialist");
    const patient = await visitors.asPersona("patient", PHONE);
    const messages = patient.getByRole("region", { name: "Messages" });
    await openChart(physician);
    if (restarts) {
      visitors.expectConsoleError(/net::ERR_/);
      await server.stop();
      await server.resume();
      await Promise.all([physician, specialist, patient].map((page) => page.reload()));
    }

    await test.step("a permissive record is shared at once", async () => {
      await dropOn(physician, people.specialist, "Blood count");
      await expect(sheet(physician).getByText("Access starts now.", { exact: true })).toBeVisible();
      await confirmSheet(physician, "Share");
      await expect(tile(specialist, "Blood count")).toContainText("24 hours left");
    });

    await test.step("the patient hears only of the record that they want to be told about", async () => {
      await dropOn(physician, people.specialist, "Medication plan");
      await expect(sheet(physician)).toContainText(`Access starts now, and ${people.patient} will be told`);
      await confirmSheet(physician, "Share");
      await expect(tile(specialist, "Medication plan")).toBeVisible();
      await expect(messages.getByRole("listitem").first()).toContainText("Medication plan");
      await expect(messages.getByRole("listitem").first()).toContainText(people.specialist);
      await expect(messages).not.toContainText("Blood count");
      await expect(patient.getByText("Nothing needs your answer")).toBeVisible();
    });

    await test.step("a local record is refused to an outsider, and shared with an insider", async () => {
      await dropOn(physician, people.specialist, "Counselling note");
      await expect(sheet(physician)).toContainText("Not allowed");
      await expect(button(sheet(physician), "Share")).toBeDisabled();
      await confirmSheet(physician, "Cancel");
      await expect(tile(specialist, "Counselling note")).toBeHidden();

      await dropOn(physician, people.colleague, "Counselling note");
      await expect(sheet(physician).getByText("Access starts now.", { exact: true })).toBeVisible();
      await confirmSheet(physician, "Share");
      await expect(tile(physician, "Active").filter({ hasText: people.colleague })).toBeVisible();
    });

    await test.step("60 days are refused in the policy's words, and 7 are not", async () => {
      await dropOn(physician, people.specialist, "Chest X-ray");
      await sheet(physician).getByRole("radio", { name: "Other" }).check();
      await sheet(physician).getByLabel("Number of days").fill("60");
      await expect(sheet(physician)).toContainText("Not allowed");
      await expect(sheet(physician)).toContainText("at most 30 days");
      await expect(button(sheet(physician), "Share")).toBeDisabled();

      await sheet(physician).getByRole("radio", { name: "7 days" }).check();
      await confirmSheet(physician, "Ask the patient");
    });
  });
}
