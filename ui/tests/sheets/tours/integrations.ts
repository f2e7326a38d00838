import { expect } from "@playwright/test";
import { openPage } from "../../support/admin";
import { button } from "../../support/screens";
import { openSheet, type Tour, trySecret, trySending } from "../trial";

export default {
  sources: [
    "admin/integrations/Messages.tsx",
    "admin/integrations/ServiceAccounts.tsx",
    "admin/integrations/sheets.tsx",
    "components/Secret.tsx",
  ],
  async walk({ server, visitors }) {
    const page = await visitors.asPersona("operator");
    await openPage(page, "Integrations");

    const sheet = await openSheet(button(page, "Add a service account"));
    await sheet.getByLabel("Name").fill("northgate-ehr");
    await trySending(page, "Add a service account");
    expect(await trySecret(page)).toMatch(/^wm_/);

    await openSheet(button(page, "New token"));
    await sheet.getByRole("checkbox").check();
    await trySending(page, "New token");
    expect(await trySecret(page)).toMatch(/^wm_/);

    await openSheet(button(page, "Add a webhook"));
    await sheet.getByLabel("Address").fill(`${server.url}/events`);
    await trySending(page, "Add a webhook");
    expect(await trySecret(page)).toMatch(/^whsec_/);
    await expect(page.getByText(`${server.url}/events`)).toHaveCount(1);
  },
} satisfies Tour;
