import { expect } from "@playwright/test";
import { openPage } from "../../support/admin";
import { freePort } from "../../support/ports";
import { button, search } from "../../support/screens";
import { Server } from "../../support/server";
import { smallClinic } from "../../support/smallClinic";
import { expectToSurviveAccidents, openSheet, type Tour, topSheet, trySending } from "../trial";

type Card = Record<"address" | "publicKey" | "fingerprint", string>;

async function cardOf(site: Server): Promise<Card> {
  const call = `mutation { card: setSiteAddress(address: "${site.url}") { address publicKey fingerprint } }`;
  return (await site.graphql<{ card: Card }>(call, {})).card;
}

export default {
  sources: ["admin/partners/PairSheet.tsx", "admin/partners/ThisSite.tsx", "admin/partners/termSheets.tsx"],
  async walk({ server, visitors }) {
    const other = new Server();
    try {
      // Nobody here has an address, so no mail is ever sent.
      const mail = [
        "--smtp",
        `smtp+plain://127.0.0.1:${await freePort()}`,
        "--mail-from",
        "ward@example.org",
      ];
      await Promise.all([
        server.start("serve", undefined, ...mail, "--public-url", "http://127.0.0.1"),
        other.start("serve"),
      ]);
      await Promise.all([server.changeGraph(smallClinic()), other.changeGraph(smallClinic())]);
      const page = await visitors.atSite(server);
      const sheet = topSheet(page);
      await openPage(page, "Partners");

      await openSheet(button(page, "Set up"));
      await sheet.getByLabel("Address").fill(`${server.url}/`);
      await trySending(page, "Save");

      const { address, publicKey, fingerprint } = await cardOf(other);
      await other.graphql(
        `mutation ($input: PartnerInput!) { pairPartner(input: $input) { id }
          setPartnerTerms(id: "here", input: { published: ["doctor"] }) { id } }`,
        { input: { id: "here", ...(await cardOf(server)) } },
      );
      await openSheet(button(page, "Pair with a site"));
      const fields = {
        Name: "Lakeside",
        "Short name": "lakeside",
        Address: address,
        "Public key": publicKey,
        Fingerprint: fingerprint,
      };
      for (const [label, value] of Object.entries(fields))
        await sheet.getByLabel(label, { exact: true }).fill(value);
      await trySending(page, "Pair");

      await openSheet(button(page, "Choose what it is shown"));
      await (await search(page, "Dora")).click();
      await trySending(page, "Save");

      await button(page, "Read now").click();
      await expect(page.getByText("1 staff")).toBeVisible();
      await openSheet(button(page, "Map its roles"));
      await button(sheet, "Match by name").click();
      await trySending(page, "Save");

      await openSheet(button(page, "New key"));
      await sheet.getByRole("checkbox").check();
      await trySending(page, "New key");

      await openPage(page, "Integrations");
      await openSheet(button(page, "Send a test e-mail"));
      await sheet.getByLabel("E-mail address").fill("olive@example.org");
      await expectToSurviveAccidents(page);
    } finally {
      await other.dispose();
    }
  },
} satisfies Tour;
