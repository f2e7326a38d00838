import { expect } from "@playwright/test";
import { button, details, part, search } from "../../support/screens";
import { openSheet, type Tour, trySecret, trySending } from "../trial";

export default {
  sources: [
    "workspace/inspector/Invite.tsx",
    "workspace/structure/AddSheet.tsx",
    "workspace/structure/CorrectSheet.tsx",
    "workspace/structure/LinkSheet.tsx",
    "workspace/structure/StructureSheets.tsx",
  ],
  async walk({ visitors }) {
    const page = await visitors.asPersona("operator");
    await (await search(page, "Cardiac Ward")).click();

    const sheet = await openSheet(button(page, "Add"));
    const send = async (confirm: string) => {
      await expect(button(sheet, confirm)).toBeEnabled();
      await trySending(page, confirm);
    };
    await sheet.getByRole("radio", { name: "Staff" }).check();
    await sheet.getByLabel("Name").fill("Nell Newcomer");
    await sheet.getByLabel("Staff number").fill("E-17");
    await sheet.getByLabel("Role").selectOption("Nurse");
    await send("Add");

    await openSheet(details(page).getByRole("button", { name: "Change: Nell Newcomer" }));
    await sheet.getByLabel("Role").selectOption("Technician");
    await send("Save");

    await openSheet(button(details(page), "Link to…"));
    await sheet.getByRole("searchbox").fill("Respiratory Ward");
    await sheet.getByRole("button", { name: "Respiratory Ward" }).click();
    await sheet.getByLabel("Last day").fill("2099-06-30");
    await send("Save");
    await expect(part(page, "Links").getByRole("listitem")).toHaveCount(2);

    await openSheet(button(details(page), "Correct details"));
    await sheet.getByLabel("Staff number").fill("E-71");
    await send("Save");

    await openSheet(button(details(page), "Invite to an account"));
    expect(await trySecret(page)).toContain("/#/welcome/");
  },
} satisfies Tour;
