import { expect } from "@playwright/test";
import { people, test } from "../support/fixtures";
import {
  button,
  centreOf,
  confirmSheet,
  details,
  drag,
  dragOver,
  dropOn,
  map,
  openChart,
  pressByKeyboard,
  search,
  searchResult,
  sheet,
  tabTo,
  tile,
} from "../support/screens";

test("a record is shared by keyboard alone", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");
  await pressByKeyboard(page, tile(page, people.patient));
  await pressByKeyboard(page, tile(page, "Blood count"));
  await pressByKeyboard(page, button(details(page), "Share"));
  await expect(sheet(page).getByRole("searchbox")).toBeFocused();
  await page.keyboard.type("legend");
  await pressByKeyboard(page, searchResult(page, people.specialist));

  await tabTo(page, sheet(page).getByRole("radio", { name: "24 hours" }));
  await page.keyboard.press("ArrowRight");
  await expect(button(sheet(page), "Share")).toBeEnabled();
  await pressByKeyboard(page, button(sheet(page), "Share"));
  await expect(tile(page, "Active")).toContainText("2 days left");
});

test("a chart takes drops by mouse and by touch", async ({ visitors }) => {
  const page = await visitors.asPersona("physician", { hasTouch: true });
  await openChart(page);

  await test.step("only valid targets light up, and Escape calls a drag off", async () => {
    await dragOver(page, await search(page, people.specialist), tile(page, "Chest X-ray"));
    await expect(page.getByText("Share Chest X-ray")).toBeVisible();
    await expect(tile(page, people.physician)).toHaveCSS("opacity", "0.4");
    await expect(tile(page, "Blood count")).toHaveCSS("opacity", "1");

    await page.keyboard.press("Escape");
    await page.mouse.up();
    await expect(tile(page, people.physician)).toHaveCSS("opacity", "1");
    await expect(sheet(page)).toBeHidden();
  });

  await test.step("a grant is an edge that moves no tile, and is revoked in place", async () => {
    const record = page.locator(".react-flow__node").filter({ hasText: "Blood count" });
    const place = await record.evaluate((node) => node.style.transform);

    await dropOn(page, people.specialist, "Blood count");
    await confirmSheet(page, "Share");
    await tile(page, "Active").click();
    await expect(page.locator(".grant-edge")).not.toHaveCount(0);
    expect(await record.evaluate((node) => node.style.transform)).toBe(place);

    await button(details(page), "Revoke").click();
    await confirmSheet(page, "Revoke access");
    await expect(details(page).getByRole("article")).toContainText("Revoked");
    await expect(page.locator(".grant-edge")).toHaveCount(0);
  });

  await test.step("the address of a hidden patient shows nothing of them", async () => {
    const specialist = await visitors.asPersona("specialist");
    await specialist.goto(page.url());
    await expect(specialist.getByRole("heading", { level: 1 })).toHaveText("This is not available");
    await expect(specialist.getByRole("main")).not.toContainText(people.patient);
  });

  await test.step("a finger drags a search result by its grip", async () => {
    const grip = await centreOf((await search(page, people.specialist)).locator(".grip"));
    const record = await centreOf(tile(page, "Blood count"));
    const screen = await page.context().newCDPSession(page);
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [grip] });
    await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [record] });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(sheet(page).getByRole("heading")).toHaveText(/^Share Blood count, \d/);
  });
});

test("a nurse is told why she can read a record, and is not offered to share it", async ({ visitors }) => {
  const page = await visitors.asPersona("nurse");
  await tile(page, people.patient).waitFor();
  await expect(page.locator("[data-draggable], [data-drop]")).toHaveCount(0);
  await (await search(page, "Chest X-ray")).click();
  await expect(details(page).getByRole("region", { name: "Why you can see it" })).toContainText(
    "is admitted to",
  );
  await expect(details(page).getByRole("region", { name: "Who can see it" })).toContainText(people.physician);
  await expect(button(details(page), "Share")).toBeHidden();
});

test("from the overview, charts are opened and shared in bulk", async ({ visitors }) => {
  const page = await visitors.asPersona("physician");

  await test.step("each view has an address, and Back works", async () => {
    await openChart(page);
    await tile(page, "Chest X-ray").click();
    await page.reload();
    await expect(details(page).getByRole("heading", { name: "Chest X-ray" })).toBeVisible();

    await page.goBack();
    await expect(details(page).getByRole("heading", { name: people.patient })).toBeVisible();
    await page.goBack();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Overview");
  });

  await test.step("a ward is dragged from the map onto a whole patient", async () => {
    await drag(page, map(page).locator('.tile[data-kind="WARD"]').first(), tile(page, people.patient));
    await expect(sheet(page).getByRole("heading")).toHaveText(`Share the records of ${people.patient}`);
    await sheet(page).getByLabel("Who in it?").selectOption("Nurse");
    await expect(sheet(page)).toContainText(`${people.patient} will be asked about`);
    await confirmSheet(page, "Share");
    await expect(details(page).getByRole("article").first()).toContainText(/nurse/i);
  });

  await test.step("a drop on a cluster shares all that it holds", async () => {
    await openChart(page, "Otto Specimen");
    await expect(tile(page, "Lab results")).toContainText("14 records");
    await dropOn(page, people.specialist, "Lab results");
    await confirmSheet(page, "Share");

    const specialist = await visitors.asPersona("specialist");
    await expect(tile(specialist, "Shared with me")).toContainText("14 records");
  });
});
