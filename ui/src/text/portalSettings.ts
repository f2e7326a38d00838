import { text } from "./strings";

const { records } = text.common;

const stops = (total: number) =>
  total === 1
    ? "1 share stops, in whole or in part."
    : `${text.common.number(total)} shares stop, in whole or in part.`;

/** The people and places around a patient, and their own details. */
export const settingsText = {
  hints: {
    network: "Other hospitals and practices that give care",
    trusted: "Such as a family doctor, who never has to ask",
    agents: "Relatives who decide or step in",
    blocks: "People who must never see the records",
    passes: "Show records to someone without an account",
    details: "E-mail address and personal details",
  },
  remove: "Remove",
  removeNamed: (name: string) => `Remove ${name}`,
  removed: (name: string, readable: number | null) =>
    readable
      ? `${name} was removed, but can still see ${records(readable)} in another way. Sharing shows why.`
      : `${name} was removed.`,
  add: "Add",
  added: (name: string, readable?: number | null) =>
    readable ? `${name} was added, and can see ${records(readable)} now.` : `${name} was added.`,
  inNetwork: {
    intro:
      "Staff who give care at these places can see records from elsewhere that are set to “Share when needed” or “Share and tell me”.",
    add: "Add a hospital or practice",
    find: "Name of the hospital or practice",
    none: "No places yet",
    noneHint: "Add the hospitals and practices that should work together on the care.",
  },
  trusts: {
    intro:
      "A trusted professional sees records without asking, even strictly personal ones, as far as their profession allows. Records set to “Keep where it is” stay there.",
    add: "Add a professional",
    find: "Name of the professional",
    none: "No trusted professionals yet",
    noneHint: "Many people name their family doctor.",
  },
  preview: {
    title: "What this changes",
    gist: (people: number, shares: number) =>
      [
        people > 0 &&
          `It changes what ${people === 1 ? "1 person" : `${text.common.number(people)} people`} can see.`,
        shares > 0 && stops(shares),
      ]
        .filter(Boolean)
        .join(" "),
    nothing: "Nobody's access changes right now.",
    stops,
  },
  agents: {
    intro: "An agent is someone close to you who acts for you, either every day or only in an emergency.",
    introForAgent: "Only the patient can change who acts for them.",
    add: "Add an agent",
    none: "No agents yet",
    noneHint: "Name someone now, in case you cannot decide for yourself one day.",
    known: "Someone you added before",
    name: "Full name of your relative",
    next: "Continue",
    kind: "When do they act for you?",
    direct: "At any time",
    directMeaning: "They see your records, answer requests and make choices as you would.",
    indirect: "Only in an emergency",
    indirectMeaning: "They can open allergies, medication and diagnoses for an hour. You are told.",
    ceiling: "The most sensitive records they see",
    seesUpTo: (level: string) => `At any time, for records up to “${level}”`,
    guardian: "Guardian",
    unconfirmed: "Waits for a privacy officer",
    changeCeiling: "Change what they see",
    ceilingTitle: (name: string) => `What ${name} sees`,
    ceilingSaved: (name: string, readable: number) => `${name} can see ${records(readable)} now.`,
    needsAccount: "An agent signs in with their own account. If they have none yet, invite them.",
    invite: "Invite",
    inviteTitle: (name: string) => `Invite ${name}`,
    hasAccount: "Has an account. If they cannot sign in, the hospital's operator can reset it.",
  },
  details: {
    contact: "Contact address",
    email: "E-mail address",
    emailHint: "Staff can change it only with a second colleague, and you are told.",
    saved: (address: string | null) =>
      address ? `Your address is now ${address}.` : "You have no address now.",
    personalHint: "To update one, open it, choose Read and then Edit.",
    noPersonal: "No hospital or practice has added your personal details yet.",
  },
};
