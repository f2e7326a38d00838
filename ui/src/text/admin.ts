import type { CaseKind, CaseState, Sensitivity } from "../api/generated";

export const adminText = {
  institution: "Institution",
  wholeSite: "The whole site",
  noInstitution: "No institution yet",
  noInstitutionHint: "Import or add an institution first.",
  patient: "Patient",
  person: "Person",
  findByName: "Name or number",
  change: "Change",
  changeChoice: (label: string) => `Change: ${label}`,
  unavailable: "Not available",
  reason: "Reason",
  reasonHint: "The second person reads this.",
  propose: "Propose",
  proposed: "Proposed. It now waits for a second person.",
  levels: {
    CARE_MANAGEMENT: "Administration",
    CLINICAL_MANAGEMENT: "Running the care",
    CLINICAL_CARE: "Clinical care",
    PRIVILEGED_CARE: "Privileged care",
    PERSONAL_CARE: "Personal care",
  } satisfies Record<Sensitivity, string>,
  level: (level: number, name: string) => `Level ${level}: ${name}`,
};

export const accountsText = {
  intro: "Invite someone, reset a forgotten password, or keep an account from signing in.",
  choose: "Find a person",
  chooseHint: "Search staff, patients and relatives by name, or by their number.",
  underWay: "Your invitations",
  account: "Account",
  status: "Status",
  username: "Username",
  none: "No account yet",
  active: "Active",
  disabled: "Disabled",
  notManaged:
    "You do not manage this account. Someone who is linked to another institution is managed by the operator.",
  invite: "Invite",
  reset: "Reset password",
  proposeTitle: (name: string, reset: boolean) =>
    reset ? `Reset the password of ${name}` : `Invite ${name}`,
  proposeIntro:
    "Whoever holds the link can sign in as this person, so another administrator or a privacy officer confirms first. You then get the link here.",
  waiting: "Waits for a second person",
  confirmed: "Confirmed",
  confirmedHint: "You can get the link once. Do so when you are ready to hand it over.",
  turnedDown: "Turned down",
  getLink: "Get the link",
  makeResetLink: "Make the reset link",
  disable: "Disable account",
  disableTitle: (name: string) => `Disable the account of ${name}?`,
  disableBody:
    "They are signed out everywhere, and their tokens and links stop working. Their roles and what was shared with them stay.",
  disabledToast: "The account was disabled.",
  enable: "Enable account",
  enabledToast: "The account was enabled.",
};

export const casesText = {
  kinds: {
    ACCESS_REQUEST: "Request for access",
    SPOKEN_CONSENT: "Spoken consent",
    INCAPACITY: "Patient cannot be asked",
    EMERGENCY_REVIEW: "Emergency access",
    CONSENT_REVIEW: "Witnessed consent",
    IMPORTED_CONSENT: "Imported consent",
    MISFILED: "Refiled by the source",
    APPOINTMENT: "New administrator or privacy officer",
    NEW_AGENT: "New agent",
    MERGE: "Merge of two charts",
    UNMERGE: "Undoing a merge",
    CONTACT_CHANGE: "New contact address",
    ACCOUNT_INVITE: "Invitation or reset",
  } satisfies Record<CaseKind, string>,
  states: {
    OPEN: "Waiting",
    ACCEPTED: "Confirmed",
    REJECTED: "Turned down",
    LAPSED: "Lapsed",
  } satisfies Record<CaseState, string>,
  verdicts: {
    OPEN: "To review",
    ACCEPTED: "Justified",
    REJECTED: "Not justified",
    LAPSED: "Lapsed",
  } satisfies Record<CaseState, string>,
  followUps: {
    OPEN: "To review",
    ACCEPTED: "Dealt with",
    REJECTED: "Nothing to do",
    LAPSED: "Withdrawn",
  } satisfies Record<CaseState, string>,
  corrections: {
    OPEN: "To review",
    ACCEPTED: "Corrected",
    REJECTED: "Left as it was",
    LAPSED: "Nothing left to decide",
  } satisfies Record<CaseState, string>,
  withdrawn: "Withdrawn",
  when: "When",
  lapses: "Lapses",
  outcome: "Outcome",
  note: "Note",
  noteHint: "Optional. It is kept with your decision.",
  show: "Show",
  intro:
    "Acts that could hand over a chart need two people: one proposes, and another confirms. What an import leaves open needs only one.",
  views: {
    mine: "For you",
    open: "All waiting",
    merges: "Merges",
    duplicates: "Duplicates",
    all: "Everything",
  },
  nothing: {
    mine: "Nothing waits for you",
    open: "Nothing is waiting",
    merges: "No charts were merged",
    duplicates: "No duplicates",
    all: "Nothing was proposed yet",
  },
  nothingHint:
    "Merges, contact addresses, invitations, agents and appointments appear here when they need a person’s answer.",
  gone: "This case does not exist, or it is not for you to see.",
  duplicates: {
    intro: "These charts share an identifier, and nobody has said yet whether they are one person’s.",
    nothingHint: "Two charts that share an identifier appear here until someone has decided about them.",
    pair: (one: string, other: string) => `${one} and ${other}`,
    propose: "Propose the merge",
    openCase: "Open the case",
    back: "Back to the duplicates",
  },
  merge: {
    open: "Merge two charts",
    intro:
      "For one person who was registered twice. The duplicate’s records, links, grants and blocks move to the chart that stays, and the patient is told.",
    duplicate: "Duplicate",
    into: "Chart that stays",
    same: "Choose two different charts.",
  },
  unmerge: {
    open: "Undo this merge",
    proposed: "Undoing this has been proposed, and waits for a second person.",
    intro: "What the merge moved goes back. What was added since stays, and blocks made since hold for both.",
  },
  contact: {
    open: "Change a contact address",
    intro: "For a patient who cannot change it themselves. They are told.",
    email: "New e-mail address",
  },
};

export const reviewsText = {
  intro:
    "A privacy officer reviews every emergency access, every consent that a witness vouched for or an import brought, and every record that its source has refiled.",
  views: { open: "To review", all: "Everything", withheld: "Withheld records" },
  nothing: "Nothing to review",
  nothingHint:
    "When someone breaks the glass, records consent with a witness, or imports a consent or a refiled record, it appears here.",
  review: "Review",
  details: "Details",
  notYours: "This waits for a privacy officer who took no part in it.",
  during: "During the emergency",
  read: "Read",
  listed: "Only saw listed",
  nothingRead: "No record was opened.",
  ended: "Ended",
  lasted: (length: string) => `After ${length}`,
  seconds: (count: number) => (count === 1 ? "1 second" : `${count} seconds`),
  stillRunning: (moment: string) => `The emergency runs until ${moment}, so more may follow.`,
  endEmergency: "End the emergency",
  lookUp:
    "The patient or the member of staff is no longer visible to you. Search the audit trail for this time.",
  shared: "What was shared",
  grantHidden: "The grant is not visible to you.",
  verdict: "Your finding",
  save: "Save finding",
  saved: "Your finding was saved.",
  imported: {
    title: "What to do",
    steps:
      "Read the consent in the system that it came from: its wording may differ from its codes. If it refuses someone, block them here. Only the patient can allow more, so ask them to do that in the portal.",
    openPatient: "Open the patient’s page",
    notYours: "This waits for a privacy officer of the institution that holds the consent.",
  },
  misfiled: {
    changes: "What the source calls for",
    verdict: "Your decision",
    verdicts: {
      ACCEPTED: {
        label: "Make this correction",
        follows:
          "Every record of this case is refiled as listed. One that moves to another patient leaves its grants, privacy mode and seal behind, and the first patient is told. A new kind can raise its sensitivity. After a change of holder, only that institution’s privacy officer can move it back.",
        done: "The correction was made.",
      },
      REJECTED: {
        label: "Leave as it is",
        follows:
          "Every record stays where it is. One that the source has moved to another patient opens again in the old chart, to everyone who could read it there. You are asked again only if the source makes another change.",
        done: "The records stay where they are.",
      },
    },
    save: "Save decision",
    several: {
      open: "Decide several refilings",
      intro: "Every ticked case gets the same decision. If one of them cannot be settled, none is.",
      fromImport: (moment: string) => `From the import of ${moment}`,
      tickAll: (count: number) => `Tick these ${count.toLocaleString()} cases`,
      more: (count: number) => `and ${count.toLocaleString()} more`,
      done: (corrected: boolean, count: number) =>
        `${count.toLocaleString()} ${count === 1 ? "case was" : "cases were"} ${corrected ? "corrected" : "left as filed"}.`,
    },
    notYours: "This waits for a privacy officer of the institution that holds the records.",
  },
  withheld: {
    intro:
      "A label keeps these records from their patients until a treating physician releases them. The longest withheld come first.",
    nothing: "Nothing is withheld",
    nothingHint: "A record appears here when its source labels it as not for the patient.",
  },
};
