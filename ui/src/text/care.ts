import type { CaseKind } from "../api/generated";

export interface CaseWords {
  title: string;
  accept: string;
  reject: string;
  /** What the answers bring about, where the case's own summary does not say it. */
  follows?: string;
}

const proposal = (title: string): CaseWords => ({ title, accept: "Accept", reject: "Turn down" });
const review = (title: string): CaseWords => ({ title, accept: "Justified", reject: "Not justified" });
const witnessing = (title: string): CaseWords => ({ title, accept: "I witnessed this", reject: "I did not" });

/** What staff do at the bedside: requests, witnesses, emergencies and notes. */
export const care = {
  inbox: {
    title: "Inbox",
    waiting: (total: number) => `${total.toLocaleString()} new`,
    cases: "Waiting for you",
    noCases: "Nothing needs your answer.",
    reason: "Reason",
    lapses: "Answer by",
    note: "Your note (optional)",
    answered: "Your answer was saved.",
    kinds: {
      ACCESS_REQUEST: { title: "Request for access", accept: "Give access", reject: "Turn down" },
      SPOKEN_CONSENT: witnessing("Confirm spoken consent"),
      INCAPACITY: witnessing("Confirm that the patient cannot be asked"),
      EMERGENCY_REVIEW: review("Review emergency access"),
      CONSENT_REVIEW: review("Review witnessed consent"),
      IMPORTED_CONSENT: {
        title: "Look at an imported consent",
        accept: "Dealt with",
        reject: "Nothing to do",
      },
      NEW_AGENT: proposal("New agent"),
      APPOINTMENT: proposal("New administrator or privacy officer"),
      MERGE: {
        ...proposal("Merge two charts"),
        follows: "Turn this down only if they are two people, since the pair is then never suggested again.",
      },
      UNMERGE: proposal("Undo a merge"),
      CONTACT_CHANGE: proposal("New contact address"),
      ACCOUNT_INVITE: proposal("Account invitation"),
    } satisfies Record<Exclude<CaseKind, "MISFILED">, CaseWords>,
    misfiled: { title: "Records that the source has refiled", open: "Decide under Reviews" },
    someSegments: "Only some kinds of record",
    segments: "Which kinds?",
    needsSegment: "Choose at least one kind of record.",
  },
  request: {
    open: "Request access",
    intro: "For a patient whom you cannot see. The patient or a treating physician decides.",
    identifier: "Patient number",
    identifierHint: "Exactly as on the wristband or the referral.",
    where: "Who keeps their records?",
    here: "This site",
    reason: "Why do you need access?",
    send: "Send request",
    sent: "If a patient has that number, your request is on its way.",
  },
  emergency: {
    open: "Emergency",
    title: "Break the glass",
    intro: "Opens a patient's records to you for one hour, when care cannot wait for permission.",
    who: "Who is it?",
    known: "I have their number",
    unknown: "Unidentified",
    unknownHint: "They get a temporary identity, which is merged with their chart once they are known.",
    reason: "What is the emergency?",
    acknowledge: "I understand that the patient is told, and that a privacy officer reviews this.",
    confirm: "Break the glass",
    notFound: "No patient has that number. Check it, or choose Unidentified.",
    banner: "Emergency access",
    incomplete: "The list of records may be incomplete.",
  },
  extend: {
    open: "Extend",
    title: (grantee: string) => `Extend access for ${grantee}`,
    endsNow: (moment: string) => `It now ends on ${moment}.`,
    length: "For how much longer?",
    needsEnd: "Enter a number of days, or a day on which it would otherwise have ended.",
    done: "Access was extended.",
  },
  witness: {
    open: "Record consent",
    title: "Record consent with a witness",
    find: "Who is your witness?",
    findPlaceholder: "Another clinician of your institution",
    what: "What happened?",
    spoken: "The patient agreed aloud",
    spokenHint: "Counts until the share ends.",
    incapacity: "The patient cannot be asked",
    incapacityHint: "Counts for at most 72 hours.",
    reason: "Circumstances",
    next: "Access starts once your witness confirms. The patient is shown this, and a privacy officer reviews it.",
    send: "Ask the witness",
    sent: (witness: string) => `${witness} has been asked to confirm.`,
    waiting: "Waiting for your witness to confirm.",
  },
  note: {
    read: "Read the text",
    readHint: "Each reading is logged, and the patient can see that you looked.",
    readWithheldHint: "Each reading is logged. The patient does not see that while the record is withheld.",
    text: "Text",
    add: "Add a note",
    addFor: (patient: string) => `Add a note on ${patient}`,
    name: "Title",
    private: "Private note",
    privateHint: "Only you can read it. Not your colleagues, and not the patient.",
    save: "Save note",
    saved: "The note was saved.",
  },
};
