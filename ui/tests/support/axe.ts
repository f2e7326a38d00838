import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

/** Checks the screen as it stands, in light and in dark, and that it does not scroll sideways. */
export async function expectAccessible(page: Page) {
  await expect(page.getByText("Loading…")).toHaveCount(0);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    // Legacy mode spares a blank page per run, and there are no frames to look into.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    // Only colours differ between the two, so the other rules run once.
    const rules = colorScheme === "dark" ? axe.withRules(COLOUR_RULES) : axe.withTags(WCAG_22_AA);
    const { violations } = await rules.analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect(found, `accessibility in ${colorScheme}`).toEqual([]);
  }
  const tooWide = await page.evaluate(() =>
    [...document.querySelectorAll("html, main, .sheet")].some((box) => box.scrollWidth > box.clientWidth),
  );
  expect(tooWide, "scrolls sideways").toBe(false);
}
