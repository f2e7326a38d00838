import { expect } from "@playwright/test";
import { PHONE, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  dropOn,
  goToTab,
  openChart,
  requestFor,
  tile,
} from "../support/screens";
import { smallClinic } from "../support/smallClinic";

const withMarkup = (name: string) => `<img src=x onerror=console.error(1)> ${name}`;

test("names that look like markup stay text on every screen", async ({ server, visitors }) => {
  await server.start("serve");
  await server.changeGraph(smallClinic(withMarkup));
  const doctor = await visitors.asInvited("doctor", "dora");
  const patient = await visitors.asInvited("patient", "pia", PHONE);
  const scan = withMarkup("Knee scan");
  const expectNoImage = () =>
    Promise.all([doctor, patient].map((page) => expect(page.locator('img[src="x"]')).toHaveCount(0)));

  await openChart(doctor, withMarkup("Pia Patient"));
  await dropOn(doctor, withMarkup("Cleo Colleague"), scan);
  await expectNoImage();
  await confirmSheet(doctor, "Ask the patient");
  await tile(doctor, scan).click();
  await expect(details(doctor)).toContainText(`${withMarkup("Dora Doctor")} treats`);
  await expect(requestFor(patient, scan)).toContainText(withMarkup("Hill Clinic"));
  await expectNoImage();

  await button(patient, "Approve").click();
  for (const tab of ["My records", "Sharing"]) {
    await goToTab(patient, tab);
    await expect(patient.getByRole("main")).toContainText(scan);
    await expectNoImage();
  }
});
