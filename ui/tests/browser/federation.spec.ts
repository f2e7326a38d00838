import { expect, type Page } from "@playwright/test";
import { main, openPage } from "../support/admin";
import { expectAccessible } from "../support/axe";
import { test as base, PHONE, people } from "../support/fixtures";
import { Orthanc } from "../support/orthanc";
import {
  button,
  confirmSheet,
  details,
  dropOn,
  fact,
  map,
  openChart,
  requestFor,
  search,
  sheet,
  skipAhead,
  tile,
} from "../support/screens";
import { Server } from "../support/server";
import { sharedPath } from "../support/sharedData";

const test = base.extend<{ home: Server; archives: [Orthanc, Orthanc] }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  home: async ({}, use) => {
    const home = new Server();
    await use(home);
    await home.dispose();
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above
  archives: async ({}, use) => {
    const archives: [Orthanc, Orthanc] = [new Orthanc(), new Orthanc()];
    for (const [index, folder] of ["dicom/multi-study", "dicom/single"].entries()) {
      const files = sharedPath(folder);
      await archives[index].start();
      await archives[index].load(files);
    }
    await use(archives);
    await Promise.all(archives.map((archive) => archive.dispose()));
  },
});

/** A hospital with an archive and one lung specialist, whose id is "doctor". */
async function setUp(server: Server, name: string, doctor: string, { url }: Orthanc) {
  await server.start("serve");
  await server.changeGraph({
    nodes: [
      { id: "hospital", kind: "INSTITUTION", name },
      { id: "ward", kind: "WARD", name: "Lung Centre" },
      { id: "doctor", kind: "STAFF", name: doctor },
    ],
    links: [
      { source: "ward", relation: "partOf", target: "hospital" },
      { source: "doctor", relation: "memberOf", target: "ward", role: "Pulmonologist" },
    ],
  });
  const input = { institution: "hospital", url, user: Orthanc.user, secret: Orthanc.password };
  const { saveArchive } = await server.graphql<{ saveArchive: { id: string } }>(
    "mutation ($input: ArchiveInput!) { saveArchive(input: $input) { id } }",
    { input },
  );
  await server.graphql("mutation ($id: ID!) { syncArchive(id: $id) { added } }", saveArchive);
}

async function ownCard(operator: Page) {
  await openPage(operator, "Partners");
  await button(operator, "Set up").click();
  await confirmSheet(operator, "Save");
  return shownCard(operator);
}

async function shownCard(operator: Page) {
  const read = (label: string) =>
    fact(operator.getByRole("region", { name: "This site" }), label).innerText();
  return {
    Address: await read("Address"),
    "Public key": await read("Public key"),
    Fingerprint: await read("Fingerprint"),
  };
}

async function fillIn(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields))
    await sheet(page).getByLabel(label, { exact: true }).fill(value);
}

/** What a page does by itself every half minute, and whenever it comes back into view. */
const lookAgain = (page: Page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

test("TestFederatedConsultation, in the browser", async ({ server: holder, home, archives, visitors }) => {
  await setUp(holder, "Northgate Example Hospital", people.physician, archives[0]);
  await setUp(home, "Lakeside Example Clinic", people.specialist, archives[1]);
  const found = await holder.graphql<{ search: { nodes: { id: string }[] } }>(
    '{ search(text: "Peter Doe") { nodes { id } } }',
    {},
  );
  const peter = found.search.nodes[0].id;
  await holder.changeGraph({ links: [{ source: "doctor", relation: "treats", target: peter }] });

  const [north, lake] = [await visitors.atSite(holder), await visitors.atSite(home)];
  const [northCard, lakeCard] = [await ownCard(north), await ownCard(lake)];
  await button(north, "Pair with a site").click();
  await fillIn(north, {
    Name: "Lakeside",
    "Short name": "lakeside",
    ...lakeCard,
    Fingerprint: northCard.Fingerprint,
  });
  await button(sheet(north), "Pair").click();
  await expect(sheet(north).getByRole("alert")).toContainText("not that of this key");
  await expectAccessible(north);
  await fillIn(north, lakeCard);
  await confirmSheet(north, "Pair");
  await expect(main(north)).toContainText("Lakeside does not accept this site");
  await button(north, "Pair with a site").click();
  await fillIn(north, { Name: "Seaside", "Short name": "lakeside", ...lakeCard });
  await expect(sheet(north)).toContainText("is the short name of Lakeside already");
  await expect(button(sheet(north), "Pair")).toBeDisabled();
  await confirmSheet(north, "Cancel");
  await button(lake, "Pair with a site").click();
  await fillIn(lake, { Name: "Northgate", "Short name": "northgate", ...northCard });
  await confirmSheet(lake, "Pair");
  await button(lake, "Choose what it is shown").click();
  await (await search(lake, "Lung Centre")).click();
  await expectAccessible(lake);
  await confirmSheet(lake, "Save");
  await button(north, "Read now").click();
  await expect(fact(main(north), "Directory read")).toContainText("1 staff");
  await button(north, "Map its roles").click();
  await button(sheet(north), "Match by name").click();
  await confirmSheet(north, "Save");
  await expect(fact(main(north), "Its roles count as")).toHaveText("Lung specialist");
  await expectAccessible(north);

  const physician = await visitors.atSite(holder, "doctor");
  await openChart(physician, "Peter Doe");
  await tile(physician, "Imaging").click();
  await expect(await search(physician, people.specialist)).toContainText("External");
  await dropOn(physician, people.specialist, "CT study");
  await confirmSheet(physician, "Ask the patient");
  await expect(tile(physician, people.specialist)).toContainText("External");

  const patient = await visitors.atSite(holder, peter, PHONE);
  const request = requestFor(patient, "CT study");
  await expect(fact(request, "Who would see it")).toContainText(`${people.specialist} External`);
  await button(request, "Approve").tap();
  await expect(request).toBeHidden();

  const specialist = await visitors.atSite(home, "doctor");
  await expect(map(specialist)).toContainText("Shared with me by Northgate");
  await tile(specialist, "CT study").click();
  await expect(details(specialist)).toContainText("with the patient’s approval");
  await expectAccessible(specialist);
  await specialist.getByRole("button", { name: /^Open images/ }).click();
  await expect(sheet(specialist).getByRole("img", { name: "Image 1 of 2" })).toHaveJSProperty(
    "naturalWidth",
    16,
  );
  await specialist.keyboard.press("Escape");

  await Promise.all([north, physician, patient].map((page) => page.goto("about:blank")));
  await holder.stop();
  await lookAgain(specialist);
  await expect(map(specialist).getByRole("status")).toContainText("Northgate is unreachable");
  await expect(tile(specialist, "CT study")).toBeHidden();
  await expect(await search(specialist, "Lung Centre")).toBeVisible();
  await holder.resume();
  await button(specialist, "Try again").click();
  await expect(tile(specialist, "CT study")).toBeVisible();

  await north.goto(`${holder.url}/#/admin/partners`);
  await button(north, "Unpair").click();
  await confirmSheet(north, "Unpair");
  await lookAgain(specialist);
  await expect(map(specialist).getByRole("status")).toContainText("Northgate does not accept this site");
  await expect(tile(specialist, "CT study")).toBeHidden();

  await button(lake, "New key").click();
  await sheet(lake).locator('button[type="submit"]').click();
  await expect(main(lake)).not.toContainText(lakeCard["Public key"]);
  const moved = { ...(await shownCard(lake)), Address: home.url.replace("127.0.0.1", "localhost") };
  await button(north, "Pair with a site").click();
  await fillIn(north, { Name: "Lakeside", "Short name": "lakeside", ...moved });
  await button(sheet(north), "Pair").click();
  await expect(sheet(north).getByRole("alert")).toContainText("another address and key");
  await sheet(north).getByRole("checkbox").check();
  await expectAccessible(north);
  await confirmSheet(north, "Pair");
});

test("the federated demo shows both sites in one browser", async ({ server, visitors }) => {
  await server.start("demo", undefined, "--federated");
  visitors.expectSite(await server.printed(/Lakeside is at (\S+)\s/));
  const patient = await visitors.asPersona("patient");
  const opened = patient.context().waitForEvent("page");
  await patient.getByRole("link", { name: "Open Lakeside Example Clinic" }).click();
  const cardiologist = await opened;
  await cardiologist.getByRole("button", { name: /Dr. Yusuf Chronicle/ }).click();
  await button(cardiologist, "Request access").click();
  await fillIn(cardiologist, { "Patient number": "DEMO-0001", "Why do you need access?": "Referred." });
  await sheet(cardiologist).getByLabel("Who keeps their records?").selectOption("Northgate Example Hospital");
  await confirmSheet(cardiologist, "Send request");

  await patient.reload();
  const request = requestFor(patient, "Dr. Yusuf Chronicle");
  await expect(request).toContainText("cardiologist at Lakeside Example Clinic, external");
  await request.getByRole("button").last().click();
  await sheet(patient)
    .getByRole("checkbox", { name: /Chest X-ray/ })
    .check();
  await sheet(patient).locator('button[type="submit"]').click();
  await expect(request).toBeHidden();

  await lookAgain(cardiologist);
  await tile(cardiologist, "Chest X-ray").click();
  await button(cardiologist, "Read the text").click();
  await expect(details(cardiologist)).toContainText("Shadow in the right lower lobe");
  await skipAhead(cardiologist, "7 days");
  await expect(tile(cardiologist, "Chest X-ray")).toBeHidden();
  await expect(details(cardiologist)).not.toContainText("Shadow");
});
