import { expect } from "@playwright/test";
import { PHONE, test } from "../support/fixtures";
import {
  apiAs,
  expectSound,
  heading,
  paulas,
  riskWarning,
  SPECIALIST,
  startDemo,
  withMarkup,
} from "../support/portal";
import { button, confirmSheet, fact, goToTab, requestFor, sheet } from "../support/screens";

test("a patient answers requests and decides on new records", async ({ server, visitors }) => {
  await startDemo(server);
  const physician = apiAs(server, "physician");
  const specialist = apiAs(server, "specialist");
  const page = await visitors.asPersona("patient", PHONE);

  await test.step("a group is described in words, and only some records are approved", async () => {
    await server.share("physician", 24, {
      grantee: "lung",
      role: "Pulmonologist",
      records: [paulas.xray, paulas.pneumonia],
    });
    const request = requestFor(page, "Lung Centre");
    await expect(fact(request, "Who would see it")).toContainText(
      /All 2 .+ of Lung Centre at .+including those who join later/,
    );
    await button(request, "Approve only some").tap();
    await expect(button(sheet(page), "Approve 0 records")).toBeDisabled();
    await sheet(page).getByRole("checkbox", { name: "Chest X-ray" }).check();
    await expectSound(page);
    await confirmSheet(page, "Approve 1 record");
    await expect(page.getByText(/^Approved, with 1 record declined\. Access starts now/)).toBeVisible();
    await expect(page.getByText("Nothing needs your answer")).toBeVisible();
    expect([await specialist.reads(paulas.xray), await specialist.reads(paulas.pneumonia)]).toEqual([
      true,
      false,
    ]);
  });

  await test.step("what a witness's word has started is shown, and can be declined", async () => {
    const cardiologist = apiAs(server, "heart-1");
    await server.share("physician", 24, { grantee: "heart-1", records: [paulas.xray] });
    const { grants } = await physician.call<{ grants: { nodes: { id: string }[] } }>(
      "{ grants(first: 1) { nodes { id } } }",
    );
    const { recordConsent } = await physician.call<{ recordConsent: { id: string } }>(
      `mutation { recordConsent(grant: "${grants.nodes[0]?.id}", witness: "nurse", reason: "${withMarkup("Agreed at the bedside")}") { id } }`,
    );
    await apiAs(server, "nurse").call(
      `mutation { settleCase(id: "${recordConsent.id}", accept: true) { id } }`,
    );
    const request = requestFor(page, "Dr. Yusuf Chronicle");
    await expect(request).toContainText("Already shared, on a witness's word");
    await expect(request).toContainText("with Noor Parable as witness");
    expect(await cardiologist.reads(paulas.xray)).toBe(true);
    await expectSound(page);
    await button(request, "Decline").tap();
    await expect(request).toBeHidden();
    expect(await cardiologist.reads(paulas.xray)).toBe(false);
  });

  await test.step("staff ask for access: one is declined, one gets chosen records", async () => {
    const ask = 'mutation { requestAccess(patient: "DEMO-0001", reason: "For a second opinion") }';
    await apiAs(server, "heart-2").call(ask);
    await specialist.call(ask);
    await button(requestFor(page, "Dr. Greta Fairytale"), "Decline").tap();
    await expect(button(sheet(page), "Decline")).toBeDisabled();
    await sheet(page).getByRole("radio", { name: "Decline and tell them" }).check();
    await expectSound(page);
    await confirmSheet(page, "Decline");
    await expect(requestFor(page, "Dr. Greta Fairytale")).toBeHidden();

    const request = requestFor(page, SPECIALIST);
    await expect(fact(request, "In their words")).toHaveText("For a second opinion");
    await expectSound(page);
    await button(request, "Choose records").tap();
    await sheet(page).getByRole("button", { name: "Untick all" }).tap();
    await expect(sheet(page), "a local record is not offered to an outsider").not.toContainText(
      "Counselling note",
    );
    await sheet(page).getByRole("checkbox", { name: "Blood count" }).check();
    await expectSound(page);
    await confirmSheet(page, "Share 1 record");
    await expect(request).toBeHidden();
    expect([await specialist.reads(paulas.blood), await specialist.reads(paulas.allergy)]).toEqual([
      true,
      false,
    ]);
  });

  await test.step("a request for research is answered in the de-identified form", async () => {
    const researcher = apiAs(server, "researcher");
    await researcher.call(
      'mutation { requestAccess(patient: "DEMO-0001", reason: "A trial", purpose: "HRESCH") }',
    );
    await button(page, "Choose records").tap();
    await expect(sheet(page)).toContainText("they get no name");
    await confirmSheet(page, "Share 7 records");
    expect(await researcher.call(`{ check(input: {record: "${paulas.xray}"}) { form } }`)).toEqual({
      check: { form: "DEIDENTIFIED" },
    });
  });

  await test.step("new records come as one prompt", async () => {
    const record = (name: string, segment: string) => ({
      name: withMarkup(name),
      segment,
      patient: "patient",
      holder: "northgate",
    });
    await server.changeGraph({
      records: [record("Sputum", "labs"), record("CT", "imaging"), record("Inhaler", "medications")],
    });
    await button(page.getByRole("region", { name: "3 new records" }), "One by one").tap();
    await expect(heading(page)).toHaveText("New records");
    await expectSound(page);
    await page.getByRole("button", { name: /^Ask me first: .*CT$/ }).tap();
    await confirmSheet(page, "Save");
    await expect(page.getByRole("listitem")).toHaveCount(2);

    await page.goBack();
    await page.getByRole("region", { name: "2 new records" }).waitFor();
    await expectSound(page);
    await button(page, "Apply to all").tap();
    await sheet(page).getByRole("radio", { name: "Keep where it is" }).check();
    await expect(riskWarning(page)).toBeInViewport();
    await sheet(page).getByRole("radio", { name: "Share and tell me" }).check();
    await expect(riskWarning(page)).toBeHidden();
    await sheet(page).getByRole("checkbox", { name: "future records" }).check();
    await confirmSheet(page, "Save");
    await expect(page.getByText("The default is now “Share and tell me”.")).toBeVisible();
    await expect(page.getByText("Nothing needs your answer")).toBeVisible();
    await goToTab(page, "My records");
    await expect(page.getByRole("button", { name: /^Share and tell me: .*(Sputum|Inhaler)$/ })).toHaveCount(
      2,
    );
  });

  await test.step("the default mode is a setting, which undecided records follow", async () => {
    await server.changeGraph({
      records: [{ name: "MRI", segment: "imaging", patient: "patient", holder: "northgate" }],
    });
    await goToTab(page, "Settings");
    const setting = page.getByRole("button", { name: "Default for new records" });
    await expect(setting).toContainText("Share and tell me");
    await expectSound(page);
    await setting.tap();
    await sheet(page).getByRole("radio", { name: "Keep where it is" }).check();
    await expect(riskWarning(page)).toBeVisible();
    await expectSound(page);
    await confirmSheet(page, "Save anyway");
    await expect(setting).toContainText("Keep where it is");
    await goToTab(page, "Inbox");
    await expect(page.getByText("Until you choose, the default applies: “Keep where it is”.")).toBeVisible();
  });
});
