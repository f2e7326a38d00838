export const invitationsText = {
  hint: "Makes a one-time link with which they set up their account.",
  hasAccount: "They have an account.",
  manage: "Manage the account",
  reset: (name: string) =>
    `Whoever uses the link sets a new password for ${name}. That removes their authenticator app and single sign-on, and signs them out everywhere.`,
  told: "They get a notice when the link is made.",
};
