export const rolesText = {
  given: (position: string) =>
    `You have a new role: ${position}. You act in one role at a time, and can switch in the account menu.`,
  unused: (position: string) => `You are signed in without a role. You can act as: ${position}.`,
  ended: (position: string) => `Your role has ended: ${position}. It no longer gives you any access.`,
  askAdministrator: "If that is a mistake, ask an administrator or the operator.",
  none: "No role",
  takeUp: "Switch to this role",
  later: "Later",
};
