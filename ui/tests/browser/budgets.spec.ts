import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { test } from "../support/fixtures";

const budgets = [
  { screen: "portal", persona: "patient", kilobytes: 150 },
  { screen: "workspace", persona: "physician", kilobytes: 400 },
] as const;

for (const { screen, persona, kilobytes } of budgets) {
  test(`the ${screen}'s first load is under ${kilobytes} KB gzipped`, async ({ visitors }) => {
    const page = await visitors.asPersona(persona);
    await expect(page.getByText("Loading…")).toHaveCount(0);
    const files = await page.evaluate(() => [
      window.location.href,
      ...performance
        .getEntriesByType("resource")
        .filter((entry) => (entry as PerformanceResourceTiming).initiatorType !== "fetch")
        .map((entry) => entry.name),
    ]);

    let bytes = 0;
    for (const url of new Set(files)) bytes += gzipSync(await (await page.request.get(url)).body()).length;
    console.log(`${screen}: ${(bytes / 1000).toFixed(1)} KB gzipped`);
    expect(files.some((url) => url.toLowerCase().includes(screen))).toBe(true);
    expect(bytes).toBeLessThan(kilobytes * 1000);
  });
}
