import { expect } from "@playwright/test";
import { appCode } from "../../support/authenticator";
import { accountMenu, PASSWORD } from "../../support/fixtures";
import { button, chooseFromMenu } from "../../support/screens";
import { smallClinic } from "../../support/smallClinic";
import { openSheet, type Tour, topSheet, trySecret, trySending } from "../trial";

export default {
  sources: [
    "account/security/ProofSheet.tsx",
    "account/security/RecoveryCodesSheet.tsx",
    "account/security/authenticator.tsx",
    "account/security/changes.tsx",
  ],
  async walk({ server, visitors }) {
    await server.start("serve");
    await server.changeGraph(smallClinic());
    const page = await visitors.asInvited("doctor", "dora");
    const sheet = topSheet(page);
    async function send(opener: string, fields: Record<string, string>, confirm: string) {
      await openSheet(button(page, opener));
      for (const [label, value] of Object.entries(fields)) await sheet.getByLabel(label).fill(value);
      await trySending(page, confirm);
    }
    await chooseFromMenu(page, accountMenu(page), "Account security");

    await send("Add an address", { "E-mail address": "dora@example.org" }, "Save");

    await send("Set up the app", { "Current password": PASSWORD }, "Continue");
    await sheet.getByLabel("Code from the app").fill(appCode(await sheet.getByRole("code").innerText()));
    await trySending(page, "Confirm");
    const codes = (await trySecret(page, "I have saved them")).trim().split("\n");
    expect(codes).toHaveLength(10);

    await send("New recovery codes", { "Code from the app": codes[0] }, "Continue");
    const [renewed] = (await trySecret(page, "I have saved them")).split("\n");
    await send("Remove the app", { "Code from the app": renewed }, "Remove the app");

    const passwords = { "Current password": PASSWORD, "New password": `new ${PASSWORD}` };
    await send("Change password", passwords, "Change password");
    await expect(sheet).toContainText("Your password was changed");
  },
} satisfies Tour;
