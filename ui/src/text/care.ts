import type { CaseKind, SentRequestState } from "../api/generated";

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
    turnDownOpenly: "Turn down and tell them",
    turnDownHint:
      "Telling them shows that this person is a patient here. After a quiet no they only learn, when the time is up, that nothing was granted.",
    told: "The request was turned down, and they were told.",
    kinds: {
      ACCESS_REQUEST: { title: "Request for access", accept: "Give access", reject: "Turn down quietly" },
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
    identifierHint: "As on the wristband or the referral. Capitals do not matter.",
    where: "Who keeps their records?",
    here: "This site",
    reason: "Why do you need access?",
    send: "Send request",
    sent: "If a patient has that number, your request is on its way. It is listed in your inbox.",
    own: "Your requests",
    patient: (number: string) => `Patient ${number}`,
    states: {
      WAITING: "Waiting",
      GRANTED: "Granted",
      TURNED_DOWN: "Turned down",
      NOT_GRANTED: "Not granted",
      AT_PARTNER: "Sent to a partner site",
    } satisfies Record<SentRequestState, string>,
    waitsUntil: (moment: string) =>
      `It ends on ${moment}. You are not told whether a patient has that number.`,
    notGranted: "It was turned down or not answered in time, or nobody has that number.",
    atPartner: "That site does not report its answer. What it shares appears on your overview.",
  },
  withdraw: {
    open: "Withdraw",
    title: "Withdraw this?",
    follows: "Nobody can confirm it any more. It decides nothing, so it can be proposed again.",
    done: "It was withdrawn.",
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
    opensNothing: "The emergency was recorded, but it opens no record to you.",
    end: {
      open: "End now",
      openFor: (patient: string) => `End now: emergency access to ${patient}`,
      title: "End the emergency access?",
      runs: (patient: string | undefined, moment: string) =>
        `The emergency access${patient ? ` to the records of ${patient}` : ""} runs until ${moment}.`,
      own: "The records that only the emergency opens close to you at once. Its review still takes place.",
      others:
        "The records that only the emergency opens close at once, and whoever took it is told. They can break the glass again: only a block stops that.",
      confirm: "End it now",
      dismiss: "Let it run",
      done: "The emergency access has ended.",
    },
  },
  extend: {
    open: "Extend",
    title: (grantee: string) => `Extend access for ${grantee}`,
    endsNow: (moment: string) => `It now ends on ${moment}.`,
    length: "For how much longer?",
    needsEnd: "Enter a number of days, or a day on which it would otherwise have ended.",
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
    next: "Once your witness confirms, this stands in for the patient’s approval. The patient can still decline, and a privacy officer reviews it.",
    send: "Ask the witness",
    sent: (witness: string, moment: string | null) =>
      `${witness} has been asked to confirm${moment ? ` by ${moment}` : ""}.`,
    own: "Waiting for your witness",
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
