import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { expect } from "@playwright/test";
import { auditServer } from "graphql-http";
import { main, openPage } from "../support/admin";
import { expectAccessible } from "../support/axe";
import { test } from "../support/fixtures";
import { button, confirmSheet, sheet } from "../support/screens";

test("the operator adds a service account and a webhook, and both work", async ({ server, visitors }) => {
  const page = await visitors.asPersona("operator");
  await openPage(page, "Integrations");
  await button(page, "Add a service account").click();
  await sheet(page).getByLabel("Name").fill("northgate-ehr");
  await sheet(page).getByLabel("Institution").selectOption({ label: "Northgate Example Hospital" });
  await expectAccessible(page);
  await button(sheet(page), "Add a service account").click();
  const token = await sheet(page).getByLabel("Token", { exact: true }).inputValue();
  await confirmSheet(page, "Done");
  const evaluate = () =>
    fetch(`${server.url}/access/v1/evaluation`, {
      method: "POST",
      headers: { "Content-Type": "application/json", Authorization: `Bearer ${token}` },
      body: JSON.stringify({
        subject: { type: "user", id: "physician" },
        action: { name: "read" },
        resource: { type: "record", id: "patient/record-1" },
      }),
    });
  expect(await (await evaluate()).json()).toEqual({ decision: true });
  await button(page, "New token").click();
  await sheet(page).getByRole("checkbox").check();
  await button(sheet(page), "New token").click();
  await expect(sheet(page).getByLabel("The token of northgate-ehr")).toHaveValue(/^wm_/);
  await confirmSheet(page, "Done");
  expect((await evaluate()).status).toBe(401);

  const events: { type: string; signed: boolean }[] = [];
  let key = Buffer.alloc(0);
  const target = createServer(async (request, response) => {
    const [body, { headers }] = [await text(request), request];
    const signature = createHmac("sha256", key).update(
      `${headers["webhook-id"]}.${headers["webhook-timestamp"]}.${body}`,
    );
    events.push({
      type: JSON.parse(body).type,
      signed: headers["webhook-signature"] === `v1,${signature.digest("base64")}`,
    });
    response.end();
  }).listen(0, "127.0.0.1");
  await once(target, "listening");
  await button(page, "Add a webhook").click();
  await sheet(page)
    .getByLabel("Address")
    .fill(`http://127.0.0.1:${(target.address() as AddressInfo).port}/events`);
  await button(sheet(page), "Add a webhook").click();
  key = Buffer.from(
    (await sheet(page).getByLabel("Signing secret").inputValue()).replace("whsec_", ""),
    "base64",
  );
  await confirmSheet(page, "Done");
  await server.share("physician", 5, { grantee: "specialist", records: ["patient/record-1"] });
  await expect.poll(() => events).toEqual([{ type: "request.opened", signed: true }]);

  target.closeAllConnections();
  await once(target.close(), "close");
  await button(page, "Send a test event").click();
  await expect(main(page).getByRole("alert")).toContainText("cannot be reached");
  await server.share("physician", 6, { grantee: "radiologist", records: ["patient/record-1"] });
  await expect(button(page, "Send again now")).toBeVisible();
  await expectAccessible(page);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectAccessible(page);
  await button(page.getByRole("article", { name: "northgate-ehr" }), "Remove").click();
  await confirmSheet(page, "Remove");
  await expect(page.getByRole("article")).toHaveCount(0);
});

test("the explorer runs a query and shows the schema, with no other host", async ({ server, visitors }) => {
  const page = await visitors.asPersona("physician");
  await page.goto(`${server.url}/explorer.html`);
  await expect(page.getByRole("region", { name: "Query Editor" })).toContainText("vocabulary");
  await page.getByRole("button", { name: /^Execute query/ }).click();
  await expect(page.getByRole("region", { name: "Result Window" })).toContainText("Lab results");
  await page.getByRole("button", { name: "Show Documentation Explorer" }).click();
  await page.getByRole("link", { name: "Query", exact: true }).first().click();
  await expect(page.getByText("Who is asking.")).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});

test("no MUST of the GraphQL over HTTP audit fails", async ({ server }) => {
  await server.start("serve");
  const token = await server.cli("token", "--operator");
  const fetchFn = (url: string, options: RequestInit = {}) =>
    fetch(url, { ...options, headers: { ...options.headers, Authorization: `Bearer ${token}` } });
  const results = await auditServer({ url: `${server.url}/graphql`, fetchFn });
  const musts = results.filter(({ name }) => name.startsWith("MUST"));
  expect(musts.length).toBeGreaterThan(10);
  expect(musts.filter(({ status }) => status !== "ok").map(({ name }) => name)).toEqual([]);
});
