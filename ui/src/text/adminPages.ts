/** The names of the pages beside the workspace. Apart from the rest, since all staff load them. */
export const pagesText = {
  navigation: "Pages",
  waiting: (total: number) => `${total.toLocaleString()} waiting`,
  titles: {
    workspace: "Workspace",
    collaborations: "Collaborations",
    accounts: "Accounts",
    roles: "Roles",
    policies: "Policies",
    files: "Files",
    archives: "Archives",
    integrations: "Integrations",
    partners: "Partners",
    confirmations: "Confirmations",
    reviews: "Reviews",
    audit: "Audit trail",
    history: "History",
    patients: "Patients",
  },
  notYours: "This page is not part of your role",
  notYoursHint: "If you hold another role that has it, switch to that role in the account menu.",
  toWorkspace: "Go to the workspace",
};
