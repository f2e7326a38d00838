import { expect } from "@playwright/test";
import { seat, startStep } from "../../support/collab";
import { people } from "../../support/fixtures";
import { button, goToTab, search } from "../../support/screens";
import { openSheet, type Tour, topSheet, trySending } from "../trial";

export default {
  sources: [
    "collab/board/ActSheet.tsx",
    "collab/board/Replace.tsx",
    "collab/draw/Finish.tsx",
    "collab/draw/PatientChoice.tsx",
    "collab/draw/SeatSheet.tsx",
  ],
  async walk({ server, visitors }) {
    const page = await visitors.asPersona("er-physician");
    const sheet = topSheet(page);
    const permissions = ["create", "update"].map((action) => `{ action: "${action}", segment: "notes" }`);
    await startStep(page, server, `${permissions.join()} { action: "read", segment: "notes" }`);

    await openSheet(button(page, "Add to notes"));
    await sheet.getByRole("textbox").first().fill("First look");
    await sheet.getByLabel("Text").fill("Nothing broken.");
    await trySending(page, "Add to the chart");

    await openSheet(button(page, "Update notes"));
    await expect(sheet.getByRole("radio", { name: /^First look/ })).toHaveCount(1);
    await sheet.getByRole("radio", { name: /^First look/ }).check();
    await sheet.getByLabel("New text").fill("One rib is broken.");
    await trySending(page, "Save");

    await openSheet(button(page, "Replace Dr. Kofi Ballad"));
    await (await search(page, people.physician)).click();
    await trySending(page, "Replace");

    await goToTab(page, "Collaborations");
    await button(page, "Start a collaboration").click();
    await button(page, "Draw a new workflow").click();
    await openSheet(button(page, "Choose the patient"));
    await (await search(page, "Sam")).click();

    // What is typed for a seat is in the drawing at once, so Escape has nothing to ask.
    await openSheet(button(page, "Add a seat"));
    await sheet.getByLabel("Name of the seat").fill("Night doctor");
    await page.keyboard.press("Escape");
    await expect(seat(page, "Night doctor")).toBeVisible();

    await openSheet(button(page, "Save as new template"));
    await sheet.getByRole("textbox").fill("Night round");
    await trySending(page, "Save template");
  },
} satisfies Tour;
