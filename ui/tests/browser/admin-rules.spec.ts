import { expect, type Page } from "@playwright/test";
import {
  expectSound,
  main,
  marked,
  mayRead,
  openPage,
  region,
  startDemo,
  switchView,
} from "../support/admin";
import { PHONE, test } from "../support/fixtures";
import { button, confirmSheet, sheet } from "../support/screens";

const cell = (page: Page, title: string) => page.getByRole("button", { name: new RegExp(`^${title}[.:]`) });
const box = (page: Page, name: string) => sheet(page).getByRole("checkbox", { name, exact: true });

async function toggle(page: Page, title: string, action: string) {
  await cell(page, title).click();
  await box(page, action).click();
  await confirmSheet(page, "Done");
}

async function save(page: Page, ...foretold: string[]) {
  await button(page, "Review and save").click();
  for (const words of foretold) await expect(sheet(page)).toContainText(words);
  await confirmSheet(page, "Save");
  await expect(button(page, "Review and save")).toBeHidden();
}

test("the matrix is edited as a grid, previewed, and saved on top of a colleague's version", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  const admin = await visitors.asPersona("admin");
  const nurseReadsLabs = () => mayRead(server, "nurse", "patient/record-2");
  await openPage(admin, "Roles");
  await cell(admin, "Nurse: Imaging").press("ArrowLeft");
  await admin.keyboard.press("Enter");
  await expect(sheet(admin).getByRole("heading")).toHaveText("Nurse: Lab results");
  await box(admin, "Read").uncheck();
  await expectSound(admin);
  await confirmSheet(admin, "Done");
  await button(admin, "1 specialty of Nurse").click();
  await expect(cell(admin, "Emergency nurse: Lab results")).toHaveAccessibleName(/May request.*changed/);
  await cell(admin, "Clerk, ceiling").click();
  await sheet(admin).getByLabel("Ceiling", { exact: true }).selectOption("Level 2: Running the care");
  await expectSound(admin);
  await confirmSheet(admin, "Done");
  await cell(admin, "Patient: Notes").click();
  await expect(box(admin, "Read")).toHaveCount(0);
  await box(admin, "Delete").check();
  await confirmSheet(admin, "Done");

  await openPage(admin, "Accounts");
  await admin.goBack();
  await server.graphql(
    `mutation { setRules(input: { institution: "northgate", rows: [{ role: "Nurse",
      cells: [{ segment: "labs", permitted: ["read", "upload"] }] }] }) { version } }`,
    {},
  );
  await expect(admin.getByRole("alert")).toContainText("Nurse: may now upload (Lab results).");
  await expect(button(admin, "Review and save")).toBeDisabled();
  await expectSound(admin);
  await button(admin, "Keep my changes").click();
  await button(admin, "Review and save").click();
  await expect(sheet(admin)).toContainText(`${marked.nurse}`);
  await expectSound(admin);
  await confirmSheet(admin, "Cancel");
  expect(await nurseReadsLabs()).toBe(true);
  await save(
    admin,
    "Nurse: may no longer read",
    "Clerk: the ceiling",
    "Patient: may now delete",
    "loses the right to read",
  );
  await expect(cell(admin, "Nurse: Lab results")).toHaveAccessibleName("Nurse: Lab results. May upload");
  expect(await nurseReadsLabs()).toBe(false);

  await cell(admin, "Nurse, ceiling").click();
  await button(admin, "Go back to the standard row").click();
  await confirmSheet(admin, "Save");
  expect(await nurseReadsLabs()).toBe(true);

  await admin.getByRole("radio", { name: /^Open/ }).check();
  await toggle(admin, "Physician: Notes", "Update");
  await expect(cell(admin, "Physician: Notes")).toHaveAccessibleName(/May not update, delete and upload/);
  await expectSound(admin);
  await save(
    admin,
    "The institution becomes open.",
    "may no longer update (Notes)",
    "the institution's patients who are not in their care",
  );
});

test("the operator derives rows from tasks and sets staffing rules, on a phone", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  const operator = await visitors.asPersona("operator", PHONE);
  const tick = (group: string, name: string) =>
    sheet(operator).getByRole("group", { name: group }).getByLabel(name, { exact: true }).check();
  await openPage(operator, "Roles");
  await operator.getByLabel("Institution", { exact: true }).selectOption("Northgate Example Hospital");
  await switchView(operator, "Tasks");
  await button(operator, "Add a task").click();
  await sheet(operator).getByLabel("What is done").fill(marked.task);
  await tick("Who does it", "Technician");
  await tick("Who does it", "Social worker");
  await tick("Reads", "Allergies");
  await tick("Writes", "Lab results");
  await expectSound(operator);
  await confirmSheet(operator, "Done");
  await expect(region(operator, "Where roles overlap")).toContainText(
    `Social worker and Technician${marked.task}`,
  );
  await expect(
    operator.getByRole("img", { name: "Social worker: Allergies. May read (differs" }),
  ).toBeAttached();
  await expectSound(operator);
  await button(operator, "Use these rows").click();
  await expect(sheet(operator)).toContainText("Wanda Yarn");
  await confirmSheet(operator, "Save");

  await switchView(operator, "Staffing");
  await button(operator, "Add a set").click();
  await box(operator, "Clerk").check();
  await box(operator, "Privacy officer").check();
  await expectSound(operator);
  await confirmSheet(operator, "Add");
  await operator.getByLabel("A guardian stops acting").selectOption("16 years");
  const limitPhysicians = async (limit: string) => {
    await button(operator, "Add a limit").click();
    await sheet(operator).getByLabel("At most").fill(limit);
    await confirmSheet(operator, "Add");
  };
  await limitPhysicians("1");
  await expectSound(operator);
  await button(operator, "Review and save").click();
  await expect(sheet(operator).getByRole("alert")).toContainText("This cannot be saved");
  await expect(button(sheet(operator), "Save")).toBeDisabled();
  await confirmSheet(operator, "Cancel");
  await limitPhysicians("40");
  await save(operator, "Physician, at most 40 people", "Guardianship ends at 16.");

  const query =
    '{ rules(institution: "northgate") { exclusiveRoles ageOfMajority headCounts { limit } tasks { name } } }';
  expect(await server.graphql(query, {}, "admin")).toEqual({
    rules: {
      exclusiveRoles: [["Clerk", "PrivacyOfficer"]],
      ageOfMajority: 16,
      headCounts: [{ limit: 40 }],
      tasks: [{ name: marked.task }],
    },
  });
  await switchView(operator, "Matrix");
  await expect(cell(operator, "Social worker: Allergies")).toHaveAccessibleName(/May read$/);
});

const policy = (sentence: string, attribute = "length") =>
  [
    '@id("short")',
    `@sentence("${sentence}")`,
    'forbid (principal, action == Action::"createGrant", resource)',
    `when { resource.${attribute} > duration("1d") };`,
  ].join("\n");

test("policies show mistakes in place and their impact, and go back to a version", async ({
  server,
  visitors,
}) => {
  await startDemo(server);
  const admin = await visitors.asPersona("admin");
  const sentence = "<img src=x onerror=console.error(1)> A day at most.";
  const source = admin.getByLabel("Policies in Cedar");
  await openPage(admin, "Policies");
  await expect(region(admin, "In force")).toContainText("Access given by staff can last at most 30 days.");

  await source.fill(policy(sentence).replace("when {", "when {{"));
  await expect(admin.locator("[data-wrong]")).toContainText("when {{");
  await expect(button(admin, "Review and save")).toBeDisabled();
  await expectSound(admin);
  await admin.getByRole("button", { name: /^Line 4:/ }).click();
  await expect(source).toBeFocused();
  await source.fill(policy(sentence, "lenght"));
  await expect(admin.locator("[data-wrong] mark")).toContainText("lenght");
  await expect(admin.getByRole("button", { name: /^Line/ })).toHaveText([/^Line 4:/]);
  await source.fill(
    policy(sentence)
      .replace("createGrant", "breakGlass")
      .replace(/when.*/, ";"),
  );
  await button(admin, "Review and save").click();
  await expect(sheet(admin)).toContainText("Taking emergency access would always be refused");
  await expect(sheet(admin)).toContainText("could take emergency access any more");
  await expectSound(admin);
  await confirmSheet(admin, "Cancel");
  await source.fill(policy(sentence));
  await expect(main(admin)).toContainText("No mistakes found.");
  await button(admin, "Review and save").click();
  await expect(sheet(admin)).toContainText("From Dr. Amara Fable to Dr. Inès Novella");
  await expectSound(admin);
  await confirmSheet(admin, "Save");
  await expect(admin.getByText("Saved as version 1, which puts 1 policy in force.")).toBeVisible();
  await expect(region(admin, "In force")).toContainText(sentence);

  await source.fill(policy("Mine."));
  await button(admin, "Review and save").click();
  await server.graphql("mutation ($input: PoliciesInput!) { savePolicies(input: $input) { version } }", {
    input: { institution: "northgate", source: policy("Theirs.") },
  });
  await expect(sheet(admin).getByRole("alert")).toContainText("Someone else has saved version 2");
  await confirmSheet(admin, "Cancel");
  await expect(admin.getByRole("alert")).toContainText("Theirs.");
  await button(admin, "Keep my changes").click();
  await save(admin, "saved as version 3");
  await region(admin, "Versions").getByText("Version 1").click();
  await expectSound(admin);
  await button(admin, "Go back to this version").click();
  await confirmSheet(admin, "Save");
  await expect(source).toHaveValue(policy(sentence));

  const operator = await visitors.asPersona("operator");
  await openPage(operator, "Policies");
  await button(operator, "Add an example").click();
  await save(operator, "No live grant is affected.");
  await expect(region(admin, "In force")).toContainText("Notes can be shared for at most one day.");
});
