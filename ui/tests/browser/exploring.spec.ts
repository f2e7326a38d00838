import { expect, type Page } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import { people, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  drawEdge,
  dropOn,
  fact,
  map,
  openChart,
  part,
  search,
  searchResult,
  sheet,
  tile,
} from "../support/screens";

const lit = (page: Page) => map(page).locator('[data-lit="true"] .tile strong');

test("the map is filtered, zoomed, asked why and shown next week", async ({ server, visitors }) => {
  const page = await visitors.asPersona("physician");
  await server.share("physician", 48, { grantee: "lung", records: ["patient/record-2"] });
  await server.share("physician", 240, { grantee: "radiologist", records: ["patient/record-3"] });
  await openChart(page);

  await test.step("the rest of the ward is faded, and search ignores case and accents", async () => {
    await expect(tile(page, "Internal Medicine")).toHaveCSS("border-top-style", "dashed");
    await expect(tile(page, "4 people")).toHaveCSS("border-top-style", "dashed");
    await page.getByRole("searchbox").fill("INES");
    await expect(page.getByRole("list", { name: "Search results" })).toContainText("Dr. Inès Novella");
    await page.getByRole("searchbox").clear();
  });

  await test.step("filters hide and highlight, and are in the address", async () => {
    await button(page, "Filters").click();
    await button(page, "Hide: Shared access").click();
    await button(page, "Highlight: Treats").click();
    await page.reload();
    await expect(lit(page)).toHaveText([people.physician]);
    await expect(tile(page, "Active")).toHaveCount(0);
    await expectAccessible(page);
    await button(page, "Hide: Record").click();
    await expect(map(page)).toContainText("Hidden: Record and Shared access.");
    await expect(tile(page, "Chest X-ray")).toBeHidden();
    await button(page, "Clear filters").click();
    await expect(tile(page, "Active")).toHaveCount(2);
  });

  await test.step("why lights the path, with the nurse who was not on the map", async () => {
    await tile(page, "Chest X-ray").click();
    await part(page, "Who can see it")
      .getByRole("button", { name: /^Show more/ })
      .click();
    await button(page, "Why? Noor Parable").click();
    await expect(lit(page)).toHaveText([people.patient, "Chest X-ray", "Respiratory Ward", "Noor Parable"]);
    await expect(page.locator(".react-flow__edge.lit")).toHaveCount(3);
    await expect(map(page).getByRole("status")).toContainText(/Noor Parable.*Respiratory Ward/);
    await expectAccessible(page);
  });

  await test.step("a selected colleague shows what they can read of this patient", async () => {
    await tile(page, people.colleague).click();
    await expect(part(page, "What they can read").getByRole("listitem")).toHaveText([/Medication plan/]);
    await expect(lit(page)).toHaveText(["Medication plan", people.colleague]);
    await page.getByRole("button", { name: /^Why\? Medication plan, \d/ }).click();
    await expect(map(page).getByRole("status")).toContainText(
      `${people.physician} gave ${people.colleague} access`,
    );

    await (await search(page, people.specialist)).click();
    await details(page).getByLabel("Of which patient?").fill("paula");
    await searchResult(page, people.patient).click();
    await page.getByRole("button", { name: /^Why\? Blood count, \d/ }).click();
    await expect(lit(page)).toHaveText(["Blood count", "Lung Centre", people.specialist]);
    await expectAccessible(page);
    await button(page, "Stop showing the path").click();
  });

  await test.step("the slider shows what will have expired in a week", async () => {
    await button(page, "Look ahead").click();
    await page.getByRole("slider").press("End");
    await expect(tile(page, "Expired")).toHaveCount(2);
    await page.getByRole("slider").press("ArrowLeft");
    await page.getByRole("slider").press("ArrowLeft");
    await expect(page.getByRole("slider")).toHaveAttribute("aria-valuetext", "In 7 days");
    await expect(tile(page, "Expired")).toContainText("Lung Centre");
    await expect(tile(page, "Active")).toContainText("3 days left");
    await expect(map(page)).toContainText("1 share or link shown here will have ended");
    await expect(details(page).getByRole("article")).toContainText("Will have expired");
    await expectAccessible(page);
    await button(page, "Look ahead").click();
  });

  await test.step("a cluster opens on zooming in, and closes on zooming out", async () => {
    await page.getByRole("link", { name: "Overview" }).click();
    await openChart(page, "Otto Specimen");
    const labs = tile(page, "Lab results");
    await expect(labs).toHaveAttribute("aria-expanded", "false");
    await button(page, "Zoom in").click({ clickCount: 2 });
    await expect(labs).toHaveAttribute("aria-expanded", "true");
    await button(page, "Fit to screen").click();
    await expect(labs).toHaveAttribute("aria-expanded", "false");
  });

  await test.step("the list view holds the same tiles as the canvas", async () => {
    const tiles = map(page).locator(".tile-frame button");
    const drawn = await tiles.allTextContents();
    await button(page, "List").click();
    await expect(page.locator(".react-flow")).toHaveCount(0);
    expect((await tiles.allTextContents()).toSorted()).toEqual(drawn.toSorted());
    await tile(page, "Lab results").click();
    await expect(map(page).getByRole("list", { name: "Lab results" }).getByRole("listitem")).toHaveCount(8);
    await page.setViewportSize({ width: 360, height: 740 });
    await expectAccessible(page);
    await page.goBack();
    await expect(page.locator(".react-flow")).toBeVisible();
  });
});

test("a drawn edge becomes a grant on fuller terms, and is extended in place", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await openChart(page);

  await test.step("an edge from a record to a colleague, with more than the defaults", async () => {
    await drawEdge(page, tile(page, "Blood count"), await search(page, people.colleague));
    await expect(sheet(page).getByRole("heading")).toHaveText(/^Share Blood count, \d/);
    await sheet(page).getByText("Read · Treatment").click();
    for (const name of ["Update", "May pass it on", "Only at certain hours", "Sat", "Sun"]) {
      await sheet(page).getByRole("checkbox", { name }).check();
    }
    await sheet(page).getByLabel("From", { exact: true }).fill("00:00");
    await sheet(page).getByLabel("To", { exact: true }).fill("00:00");
    await expect(button(sheet(page), "Share")).toBeEnabled();
    await expectAccessible(page);
    await confirmSheet(page, "Share");
    await tile(page, "Active").click();
    await expect(fact(details(page), "Allowed to")).toHaveText("Read and update · May pass it on");
    await expect(fact(details(page), "When")).toContainText("00:00");
  });

  await test.step("it is extended and revoked at its label", async () => {
    await expectAccessible(page);
    await button(map(page), "Extend").click();
    await sheet(page).getByRole("radio", { name: "2 days" }).check();
    await expect(button(sheet(page), "Extend")).toBeEnabled();
    await expectAccessible(page);
    await confirmSheet(page, "Extend");
    await expect(tile(page, "Active")).toContainText("3 days left");
    await button(map(page), "Revoke").click();
    await confirmSheet(page, "Revoke access");
    await expect(page.locator(".grant-edge")).toHaveCount(0);
  });

  await test.step("research is shared de-identified, and seen so", async () => {
    await dropOn(page, people.specialist, "Blood count");
    await sheet(page).getByText("More options").click();
    await sheet(page).getByLabel("Purpose").selectOption("HRESCH");
    await expect(sheet(page).getByRole("checkbox", { name: "Without the patient's name" })).toBeChecked();
    await confirmSheet(page, "Share");

    const specialist = await visitors.asPersona("specialist");
    await map(specialist)
      .getByRole("button", { name: /^Lab results/ })
      .click();
    await expect(details(specialist)).toContainText("This record is de-identified");
    await expectAccessible(specialist);
    await expect(specialist.getByRole("main")).not.toContainText(
      /Paula|Blood count|Read the text|pseudonym:/,
    );
  });
});
