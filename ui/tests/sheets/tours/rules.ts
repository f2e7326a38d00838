import { expect } from "@playwright/test";
import { openPage, switchView } from "../../support/admin";
import { button } from "../../support/screens";
import { expectToSaveOnce, openSheet, type Tour, tryKeeping } from "../trial";

export default {
  sources: ["admin/rules/sheets.tsx", "admin/rules/Staffing.tsx", "admin/rules/TaskSheet.tsx"],
  async walk({ server, visitors }) {
    const page = await visitors.asPersona("admin");
    await openPage(page, "Roles");

    const sheet = await openSheet(page.getByRole("button", { name: /^Technician: Lab results/ }));
    const box = (name: string) => sheet.getByRole("checkbox", { name, exact: true });
    await box("Read").click();
    await tryKeeping(page, "Done");

    await openSheet(page.getByRole("button", { name: /^Technician, ceiling/ }));
    await sheet.getByLabel("Ceiling", { exact: true }).selectOption({ index: 0 });
    await tryKeeping(page, "Done");

    await switchView(page, "Tasks");
    await openSheet(button(page, "Add a task"));
    await sheet.getByLabel("What is done").fill("Draw blood");
    await box("Technician").check();
    await tryKeeping(page, "Done");

    await switchView(page, "Staffing");
    await openSheet(button(page, "Add a set"));
    await box("Clerk").check();
    await box("Privacy officer").check();
    await tryKeeping(page, "Add");

    await openSheet(button(page, "Add a limit"));
    await sheet.getByLabel("At most").fill("40");
    await tryKeeping(page, "Add");

    await openSheet(button(page, "Review and save"));
    await expect(sheet.getByText("Draw blood")).toHaveCount(1);
    await expectToSaveOnce(button(sheet, "Save"), async () => {
      // The connection comes back, and the page learns of a new version that is in truth its own.
      await page.route("**/graphql", (route) =>
        route.request().postData()?.includes("AdminSetRules") ? route.fallback() : route.continue(),
      );
      const refreshed = page.waitForResponse(async (reply) => {
        const isPreview = reply.request().postData()?.includes("AdminImpact");
        return Boolean(isPreview) && (await reply.text()).includes("Someone else");
      });
      await server.changeGraph({ nodes: [{ kind: "INSTITUTION", name: "Elsewhere" }] });
      await refreshed;
      await expect(sheet).not.toContainText("Someone else");
    });
    await expect(page.getByText(/^Saved as version \d/)).toBeVisible();
  },
} satisfies Tour;
