import { expect } from "@playwright/test";
import { main, openPage, pick, region } from "../../support/admin";
import { button } from "../../support/screens";
import { openSheet, type Tour, trySending } from "../trial";

export default {
  sources: ["admin/patients/Agents.tsx", "admin/patients/Blocks.tsx", "admin/patients/Records.tsx"],
  async walk({ visitors }) {
    const page = await visitors.asPersona("officer");
    await openPage(page, "Patients");
    await pick(main(page), "Patient", "Otto");

    const sheet = await openSheet(button(page, "Block someone"));
    await pick(sheet, "Person, team, ward or institution", "Noor");
    await trySending(page, "Block");
    await expect(region(page, "Blocks").getByRole("listitem")).toHaveCount(1);

    await openSheet(button(page, "Change how much Ada Specimen sees"));
    await sheet.getByRole("radio", { name: "Level 1" }).check();
    await trySending(page, "Save");
    await expect(region(page, "Agents")).toContainText("Sees up to Level 1");

    await openSheet(page.getByRole("button", { name: /^Correct: Lab results/ }).first());
    await sheet.getByLabel("Kind of record").selectOption("Imaging");
    await trySending(page, "Correct record");
    await expect(sheet).toHaveCount(0);
  },
} satisfies Tour;
