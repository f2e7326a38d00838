import { expect } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { accountMenu, PHONE, people, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  goToTab,
  map,
  requestFor,
  search,
  sheet,
  tile,
} from "../support/screens";

for (const [device, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test(`the workspace meets WCAG 2.2 AA on a ${device}`, async ({ server, visitors }) => {
    await server.start("demo");
    const page = await visitors.open("/", options);
    const persona = page.getByRole("button", { name: new RegExp(`^${people.physician}`) });
    await persona.waitFor();
    await expectAccessible(page);
    await persona.click();
    await tile(page, people.physician).waitFor();
    await expectAccessible(page);

    const record = await search(page, "Blood count");
    await record.waitFor();
    await expectAccessible(page);
    await record.click();
    await details(page).getByText("Why you can see it").waitFor();
    await expectAccessible(page);

    await button(details(page), "Share").click();
    await (await search(page, people.specialist)).click();
    await sheet(page).getByRole("radio", { name: "Other" }).check();
    await expect(button(sheet(page), "Share")).toBeEnabled();
    await expectAccessible(page);
    await confirmSheet(page, "Share");
    await details(page).getByRole("article").waitFor();
    await expectAccessible(page);

    await (await search(page, "Northgate Example Hospital")).click();
    await map(page).locator('[data-focus][data-kind="INSTITUTION"]').waitFor();
    await expectAccessible(page);
    await accountMenu(page).click();
    await page.getByRole("menu").waitFor();
    await expectAccessible(page);
  });

  test(`the portal meets WCAG 2.2 AA on a ${device}`, async ({ server, visitors }) => {
    await server.start("demo");
    const [xRay, medicationPlan] = ["patient/record-1", "patient/record-3"];
    for (const record of [medicationPlan, xRay]) {
      await server.share("physician", 24, { grantee: "specialist", records: [record] });
    }

    const page = await visitors.asPersona("patient", options);
    await requestFor(page, "Chest X-ray").waitFor();
    await expectAccessible(page);

    await goToTab(page, "My records");
    await expectAccessible(page);
    await page.getByRole("button", { name: /^Ask me first: change for Chest X-ray, / }).click();
    await expectAccessible(page);
    await confirmSheet(page, "Cancel");
    await page.getByRole("button", { name: /^Share Chest X-ray, / }).click();
    await (await search(page, people.specialist)).waitFor();
    await expectAccessible(page);
    await confirmSheet(page, "Close");

    await goToTab(page, "Sharing");
    await expectAccessible(page);
    await button(page, "Revoke").first().click();
    await expectAccessible(page);
  });
}
