import type { GrantState } from "../api/generated";

/** A patient's visit passes, and the authenticator app that guards them. */
export const passText = {
  intro:
    "A one-time code that lets someone without an account read the records you choose, for up to an hour.",
  noBlocks: "Blocks do not apply to a visit pass",
  noBlocksHint:
    "Whoever has the code can read the records, even someone you blocked, and even records set to “Keep where it is”. Hand it over in person.",
  make: "Make a visit pass",
  length: "Open for how long?",
  confirm: "Make pass",
  ready: "Your visit pass",
  code: "Pass code",
  instructions: (address: string) => `Ask them to open ${address} and enter this code.`,
  once: (moment: string) => `It works once, until ${moment}, and is not shown again.`,
  done: "Done",
  list: "Your passes",
  none: "You have made no passes yet.",
  unused: "Not used",
  usedBy: (name: string) => `Used by “${name}”`,
  unchecked: "Nobody has checked this name.",
  states: {
    SCHEDULED: "Waiting for the code",
    ACTIVE: "Open now",
    EXPIRED: "Ended",
  } as Partial<Record<GrantState, string>>,
  revokeTitle: "Revoke this pass?",
  revokeBody: "Its code stops working, and its records close at once.",
  revoke: "Revoke pass",
  revoked: "The pass was revoked.",
  endedAlready: "The pass had ended already.",
  authenticator: {
    needed: "First, set up an authenticator app",
    neededHint:
      "Each pass takes a code from the app on your phone, so that nobody else can make one in your name.",
    setUp: "Set up the app",
    title: "Set up an authenticator app",
    replace: "Use another authenticator app",
    replaceHint: "First enter a code from the app that you use now.",
    next: "Continue",
    scan: "Scan this with your authenticator app.",
    qrCode: "QR code for the authenticator app",
    link: "Open in the app on this device",
    secret: "Or type in this key",
    code: "Code from the app",
    confirm: "Confirm",
    done: "Your authenticator app is set up.",
  },
};
