import { expect } from "@playwright/test";
import { people } from "../../support/fixtures";
import { button, details, openChart, openInbox, search, tile } from "../../support/screens";
import { openSheet, type Tour, trySending } from "../trial";

export default {
  sources: [
    "sharing/ShareSheet.tsx",
    "workspace/care/AnswerSheet.tsx",
    "workspace/care/ExtendSheet.tsx",
    "workspace/care/NoteSheet.tsx",
    "workspace/care/WitnessSheet.tsx",
  ],
  async walk({ server, visitors }) {
    const page = await visitors.asPersona("physician");
    await server.graphql(
      `mutation { requestAccess(patient: "DEMO-0001", reason: "Follow-up") }`,
      {},
      "specialist",
    );
    await openChart(page);

    const sheet = await openSheet(button(details(page), "Share records"));
    async function sendForTwoDays(confirm: string) {
      await sheet.getByRole("radio", { name: "2 days" }).check();
      await expect(button(sheet, confirm)).toBeEnabled();
      await trySending(page, confirm);
      await expect(sheet).toBeHidden();
    }
    await (await search(page, people.colleague)).click();
    await sendForTwoDays("Share");

    const share = details(page).getByRole("article", { name: people.colleague });
    await openSheet(button(share, "Record consent"));
    await (await search(page, "Noor Parable")).click();
    await sheet.getByRole("radio", { name: "The patient agreed aloud" }).check();
    await sheet.getByLabel("Circumstances").fill("At the bedside");
    await trySending(page, "Ask the witness");

    await openSheet(button(share, "Extend"));
    await sendForTwoDays("Extend");
    await expect(share).toContainText("4 days left");

    await openSheet(button(details(page), "Add a note"));
    await sheet.getByLabel("Title").fill("Ward round");
    await sheet.getByLabel("Text", { exact: true }).fill("Breathing more easily.");
    await trySending(page, "Save note");
    await expect(tile(page, "Ward round")).toHaveCount(1);

    await openInbox(page);
    await openSheet(button(details(page), "Give access"));
    await sendForTwoDays("Share");
  },
} satisfies Tour;
