import { expect, type Page } from "@playwright/test";
import { PHONE, people, test, type Visitors } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  dropOn,
  fact,
  goToTab,
  map,
  openChart,
  requestFor,
  search,
  sheet,
  skipAhead,
  tile,
} from "../support/screens";

const XRAY = "Chest X-ray";

async function meet(visitors: Visitors) {
  const physician = await visitors.asPersona("physician");
  const specialist = await visitors.asPersona("specialist");
  const patient = await visitors.asPersona("patient", PHONE);
  await openChart(physician);
  return { physician, specialist, patient };
}

async function askForTwoDays(physician: Page) {
  await dropOn(physician, people.specialist, XRAY);
  await expect(sheet(physician).getByRole("radio", { name: "24 hours" })).toBeChecked();
  await sheet(physician).getByRole("radio", { name: "2 days" }).check();
  await expect(sheet(physician)).toContainText(`${people.patient} will be asked`);
  await confirmSheet(physician, "Ask the patient");
}

async function expectNothingFound(specialist: Page, name: string) {
  await search(specialist, name);
  await expect(specialist.getByText(`Nothing found for “${name}”.`)).toBeVisible();
  await specialist.getByRole("searchbox").clear();
}

/** A page that is loaded again loses this mark. */
const mark = (page: Page) => page.evaluate(() => document.body.setAttribute("data-loaded-once", ""));

for (const restarts of [false, true]) {
  const title = "an X-ray is dragged to a specialist, approved, seen and gone";
  test(restarts ? `${title}, with a restart after each step` : title, async ({ server, visitors }) => {
    if (restarts) visitors.expectConsoleError(/net::ERR_/);
    const { physician, specialist, patient } = await meet(visitors);
    await mark(specialist);

    async function step(name: string, body: () => Promise<void>) {
      await test.step(name, body);
      if (!restarts) return;
      const pages = [physician, specialist, patient];
      await server.stop();
      for (const page of pages) await expect(page.getByText("Connection lost")).toBeVisible();
      await server.resume();
      for (const page of pages) await expect(page.getByText("Connection lost")).toBeHidden();
    }

    await step("the physician asks", () => askForTwoDays(physician));

    await step("the specialist sees nothing yet", async () => {
      await expect(tile(physician, "Awaiting approval")).toContainText("2 days left");
      await expectNothingFound(specialist, XRAY);
      await expectNothingFound(specialist, people.patient);
      await expect(specialist.getByRole("main")).not.toContainText(new RegExp(`${XRAY}|${people.patient}`));
    });

    await step("the patient is shown the request, and approves", async () => {
      const request = requestFor(patient, XRAY);
      await expect(fact(request, "Who asks")).toContainText(people.physician);
      await expect(fact(request, "Who would see it")).toContainText(people.specialist);
      await expect(fact(request, "Who would see it")).toContainText("Lakeside Example Clinic");
      await expect(fact(request, "What")).toContainText(`${XRAY}, `);
      await expect(fact(request, "From")).toHaveText("Northgate Example Hospital");
      await expect(fact(request, "Why")).toHaveText("Treatment");
      await expect(fact(request, "How long")).toContainText("2 days");
      await button(request, "Approve").tap();
      await expect(request).toBeHidden();
    });

    await step("the record appears, with the path that explains it", async () => {
      await expect(tile(physician, "Active")).toContainText(people.specialist);
      await tile(specialist, XRAY).click();
      const why = details(specialist).getByRole("region", { name: "Why you can see it" });
      await expect(why).toContainText(people.physician);
      await expect(why.getByRole("listitem").last()).toContainText(
        `${people.specialist} was given access to ${XRAY}`,
      );
      await expect(why).toContainText("2 days left");
    });

    await step("a day later it is still there", async () => {
      await skipAhead(physician, "24 hours");
      await expect(tile(physician, "Active")).toContainText("24 hours left");
      await expect(await search(specialist, XRAY)).toBeVisible();
      await specialist.getByRole("searchbox").clear();
    });

    await step("after two days it is gone", async () => {
      await skipAhead(physician, "24 hours");
      await expect(details(specialist)).toContainText("you have no access to it now");
    });

    await expectNothingFound(specialist, XRAY);
    await expect(map(specialist).getByRole("button", { name: people.specialist })).toBeVisible();
    await expect(tile(specialist, XRAY)).toBeHidden();
    await expect(tile(physician, "Active")).toBeHidden();
    await expect(specialist.locator("body[data-loaded-once]")).toBeVisible();
  });
}

test("the patient has the last word", async ({ visitors }) => {
  const { physician, specialist, patient } = await meet(visitors);

  await test.step("the patient revokes what they approved", async () => {
    await askForTwoDays(physician);
    await button(requestFor(patient, XRAY), "Approve").tap();
    await expect(tile(specialist, XRAY)).toBeVisible();

    await goToTab(patient, "Sharing");
    await button(patient.getByRole("article", { name: people.specialist }), "Revoke").tap();
    await confirmSheet(patient, "Revoke access");
    await expect(tile(specialist, XRAY)).toBeHidden();
    await expect(patient.getByRole("article", { name: people.specialist })).toBeHidden();
  });

  await test.step("the patient's change of mode cuts an outsider off at once", async () => {
    await dropOn(physician, people.specialist, "Blood count");
    await confirmSheet(physician, "Share");
    await expect(tile(specialist, "Blood count")).toBeVisible();

    await goToTab(patient, "My records");
    await patient.getByRole("button", { name: "Share when needed: change for Blood count, " }).tap();
    await sheet(patient).getByRole("radio", { name: "Keep where it is" }).check();
    await confirmSheet(patient, "Save");
    await expect(
      patient.getByRole("button", { name: "Keep where it is: change for Blood count, " }),
    ).toBeVisible();
    await expect(tile(specialist, "Blood count")).toBeHidden();
    await expect(tile(physician, "On hold")).toBeVisible();
  });

  await test.step("a declined request gives no access", async () => {
    await askForTwoDays(physician);
    await tile(physician, "Awaiting approval").click();
    await goToTab(patient, "Inbox");
    await button(requestFor(patient, XRAY), "Decline").tap();

    await expect(patient.getByText("Nothing needs your answer")).toBeVisible();
    await expect(details(physician).getByRole("article")).toContainText("Declined");
    await expectNothingFound(specialist, XRAY);
  });
});
