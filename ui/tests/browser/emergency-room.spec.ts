import { expect } from "@playwright/test";
import { expectAccessible } from "../support/axe";
import {
  act,
  become,
  expectStates,
  fillEmergencySeats,
  join,
  myPart,
  signOff,
  stepCard,
} from "../support/collab";
import { PHONE, test } from "../support/fixtures";
import {
  button,
  confirmSheet,
  details,
  fact,
  goToTab,
  openChart,
  openInbox,
  sheet,
} from "../support/screens";

const SAM = "Sam Standin";

test("the emergency-room workflow, from triage to discharge", async ({ visitors, server }) => {
  const physician = await visitors.asPersona("er-physician");
  const phone = await visitors.asPersona("er-patient", PHONE);
  const sam = phone.getByRole("main").getByText(SAM);

  const upload = (permission: string, title: string, text: string) =>
    act(phone, "Tests", permission, async () => {
      await sheet(phone).getByLabel("Title").fill(title);
      await sheet(phone).getByLabel("Text").fill(text);
      await button(sheet(phone), "Add to the chart").click();
    });
  const read = (step: string, permission: string, record: string, text: string) =>
    act(phone, step, permission, async () => {
      const item = sheet(phone).getByRole("listitem").filter({ hasText: record });
      await item.waitFor();
      if ((await sheet(phone).getByRole("listitem").count()) > 1) await item.getByText(record).click();
      await item.getByRole("button").click();
      await expect(item).toContainText(text);
      await button(sheet(phone), "Back to the step").click();
    });

  await test.step("the physician fills the template and starts it for the patient", async () => {
    await openChart(physician, SAM);
    await button(details(physician), "Start a collaboration").click();
    await physician.getByRole("link", { name: /^Emergency room/ }).click();
    await fillEmergencySeats(physician);
    await expect(physician.getByText(`${SAM} will be asked.`)).toBeVisible();
    await button(physician, "Start").click();
    await expectStates(physician, ["Waiting", "Waiting", "Waiting", "Waiting", "Waiting"]);
    await expect(button(physician, "Record consent")).toBeVisible();
  });

  await test.step("the patient sees the team and the steps, approves and follows", async () => {
    const request = phone.getByRole("article", { name: "May this team work on “Emergency room”?" });
    await expect(fact(request, "The team")).toContainText(
      "Primary care physician at Lakeside Example Clinic",
    );
    await request.getByText("See the steps").click();
    await expect(request).toContainText("May upload the X-ray and upload the EKG.");
    await expect(request).toContainText("May read the X-ray (read: Imaging).");
    await expectAccessible(phone);
    await button(request, "Approve only some").click();
    await expect(sheet(phone)).toContainText("This is a yes to the work");
    await expect(sheet(phone)).not.toContainText("Collaboration: Emergency room");
    await sheet(phone).getByRole("checkbox", { name: "Ambulance report" }).check();
    await confirmSheet(phone, "Approve with 1 record");
    await goToTab(phone, "Sharing");
    await phone.getByRole("article", { name: "The team of “Emergency room”" }).getByRole("link").click();
    await expectStates(phone, ["Ready", "Waiting", "Waiting", "Waiting", "Waiting"]);
  });

  await test.step("triage needs the physician and a nurse", async () => {
    await join(physician, "Triage");
    await expect(stepCard(physician, "Triage")).toContainText("45 minutes left");
    for (const name of ["Take in the patient", "Request the medical history", "Request tests"]) {
      await act(physician, "Triage", name);
    }
    await signOff(physician, "Triage");
    await join(physician, "Discussion");
    await become(phone, server, "er-nurse");
    await join(phone, "Triage");
    await expect(myPart(phone, "Triage")).toContainText("Ambulance report");
    await act(phone, "Triage", "Move to the X-ray room");
    await act(phone, "Triage", "Move to the EKG room");
    await expectAccessible(phone);
    await signOff(phone, "Triage");
    await expectStates(physician, ["Completed", "Ready", "Waiting", "Waiting", "Waiting"]);
  });

  await test.step("the technicians have the patient only during the tests", async () => {
    await become(phone, server, "radiologist");
    await join(phone, "X-ray reading");
    await expect(sam).toBeHidden();

    await become(phone, server, "technician");
    await phone.getByRole("link", { name: "Workspace" }).click();
    await openInbox(phone);
    await phone
      .getByRole("region", { name: "My duties" })
      .getByRole("link", { name: /^Tests/ })
      .click();
    await join(phone, "Tests");
    await expect(sam).toBeVisible();
    await button(phone, "Leave").click();
    await expect(sam).toBeHidden();
    await expect(stepCard(physician, "Tests")).toContainText("It needs 1 more to join.");
    await join(phone, "Tests");
    await expect(button(phone, "Upload the EKG")).toBeHidden();
    await upload("Upload the X-ray", "Chest film", "Lungs clear.");
    await signOff(phone, "Tests");

    await become(phone, server, "ekg-technician");
    await join(phone, "Tests");
    await upload("Upload the EKG", "Resting trace", "Sinus rhythm.");
    await expect(sam).toBeVisible();
    await signOff(phone, "Tests");
    await expect(sam).toBeHidden();
    await expectStates(physician, ["Completed", "Completed", "Under way", "Ready", "Waiting"]);
  });

  await test.step("the two readings run side by side, and the discussion waits for both", async () => {
    await become(phone, server, "radiologist");
    await expect(sam).toBeVisible();
    await expect(myPart(phone, "X-ray reading")).not.toContainText("Resting trace");
    await read("X-ray reading", "Read the X-ray", "Chest film", "Lungs clear.");
    await signOff(phone, "X-ray reading");
    await expectStates(physician, ["Completed", "Completed", "Completed", "Ready", "Waiting"]);

    await become(phone, server, "cardiologist");
    await join(phone, "EKG review");
    await read("EKG review", "Review the EKG", "Resting trace", "Sinus rhythm.");
    await signOff(phone, "EKG review");
    await expectStates(physician, ["Completed", "Completed", "Completed", "Completed", "Under way"]);
  });

  await test.step("the discussion cannot end without the primary care physician", async () => {
    await join(phone, "Discussion");
    await read("Discussion", "Review the EKG", "Resting trace", "Sinus rhythm.");
    await signOff(phone, "Discussion");
    await become(phone, server, "radiologist");
    await join(phone, "Discussion");
    await read("Discussion", "Read the X-ray", "Chest film", "Lungs clear.");
    await signOff(phone, "Discussion");
    await act(physician, "Discussion", "Request the medical history");
    await act(physician, "Discussion", "Discharge the patient");
    await signOff(physician, "Discussion");
    const awaited = stepCard(physician, "Discussion")
      .getByRole("listitem")
      .filter({ has: physician.getByLabel("Awaited:") });
    await expect(awaited).toHaveText(["Dr. Hugo Anecdote to sign off"]);

    await become(phone, server, "family-doctor");
    await join(phone, "Discussion");
    await signOff(phone, "Discussion");
    await expectStates(physician, Array(5).fill("Completed"));
  });

  await test.step("it is played back", async () => {
    const playback = physician.getByRole("region", { name: "Playback" });
    await expect(playback).toContainText("“Discussion” is complete.");
    await playback.getByRole("slider").fill("0");
    await expect(playback).toContainText("Dr. Kofi Ballad started it.");
    await button(playback, "Play").click();
    await expect(playback).toContainText("approved");
    await button(playback, "Pause").click();
    await playback.getByRole("slider").fill("3");
    await expectStates(physician, ["Under way", "Waiting", "Waiting", "Waiting", "Waiting"]);
    await expectAccessible(physician);
  });
});
