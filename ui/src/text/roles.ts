export const rolesText = {
  given: (position: string) =>
    `You have a new role: ${position}. You act in one role at a time, and can switch in the account menu.`,
  unused: (position: string) => `You are signed in without a role. You can act as: ${position}.`,
  takeUp: "Switch to this role",
  later: "Later",
};
