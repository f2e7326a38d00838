import { expect } from "@playwright/test";
import { test } from "../support/fixtures";

test("the set-up screen says what the operator can see", async ({ server, visitors }) => {
  await server.start("serve");
  const page = await visitors.open(await server.printed(/(http\S+\/#\/welcome\/\S+)\s/));
  await expect(page.getByText("sees every name and record title, but no record's content")).toBeVisible();
});
