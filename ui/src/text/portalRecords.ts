import type { PrivacyMode, Sensitivity } from "../api/generated";
import { text } from "./strings";

const { number, records } = text.common;

/** Records in the portal, and the choices that a patient makes about them. */
export const recordsText = {
  intro: "You choose how each record may be shared. Open one to read it or to protect it further.",
  find: "Find a record",
  none: "No records yet",
  noneHint: "Records appear here once a hospital or practice adds them.",
  changeMode: (mode: string, record: string) => `${mode}: change for ${record}`,
  changeAll: (total: number) => `Choose for all ${number(total)}`,
  allIn: (group: string, total: number) => `${group}: all ${number(total)}`,
  mode: {
    label: "Sharing",
    question: "How may this be shared?",
    footnote:
      "Staff who treat you where a record is kept can see it whichever you choose. Agents, trusted professionals and emergency staff never have to ask.",
    saved: (what: string, mode: PrivacyMode) => `Set to “${text.modes[mode].label}”: ${what}.`,
    noneLeft: "There were no records left to choose for.",
    defaultTitle: "Default for new records",
    alsoUndecided: (total: number) =>
      `It also applies to ${records(total)} that you have not chosen for yet.`,
    defaultSaved: (mode: PrivacyMode, following: number) =>
      `The default is now “${text.modes[mode].label}”.${following > 0 ? ` It applies to ${records(following)} until you choose.` : ""}`,
  },
  details: {
    untitled: "Record",
    gone: "This record does not exist, or is not open to you.",
    writtenBy: (author: string) => `By ${author}`,
    protection: "Protection",
    change: "Change",
    changeOf: (setting: string) => `Change: ${setting}`,
    readers: "Who can see it now",
    block: "Block someone from it",
  },
  reading: {
    read: "Read",
    readRecord: (record: string) => `Read ${record}`,
    noted: "Each reading is noted in the patient's log.",
  },
  writing: {
    edit: "Edit",
    editTitle: (record: string) => `Edit ${record}`,
    title: "Title",
    body: "Text",
    saved: (record: string) => `“${record}” was saved.`,
    newNote: "Write a note",
    noteTitle: "Personal note",
    noteHint: (holder: string) =>
      `It is kept at ${holder} as “Strictly personal”: only you, your trusted professionals and those you choose can read it.`,
    noHolder: "A note is kept by one of your hospitals or practices. Add one to your care network first.",
    noteSaved: (note: string) => `“${note}” was saved under Notes.`,
    remove: "Delete note",
    removeTitle: "Delete this note?",
    removeBody:
      "Nobody can open it any more, neither you nor anyone you shared it with. This cannot be undone. It is not erased from the hospital's storage, and your log keeps who read it.",
    removed: (note: string) => `“${note}” was deleted.`,
  },
  sensitivity: {
    label: "Sensitivity",
    question: "How closely should it be kept?",
    footnote: "These are the usual rules. A hospital can set its own for each role.",
    saved: (record: string, level: string) => `Set to “${level}”: ${record}.`,
    agentFootnote: "Only the patient can lower it again, and you may no longer see it yourself.",
    levels: {
      CARE_MANAGEMENT: { label: "Administrative", meaning: "Also for reception and billing staff." },
      CLINICAL_MANAGEMENT: { label: "Practical", meaning: "For staff who organise or give your care." },
      CLINICAL_CARE: { label: "Normal", meaning: "For the doctors, nurses and others who care for you." },
      PRIVILEGED_CARE: {
        label: "Sensitive",
        meaning: "For doctors of the ward that made it, those you trust or choose, and emergencies.",
      },
      PERSONAL_CARE: {
        label: "Strictly personal",
        meaning: "Only for you and those you trust or choose. Closed even in an emergency.",
      },
    } satisfies Record<Sensitivity, { label: string; meaning: string }>,
  },
  seal: {
    label: "In an emergency",
    open: "Can be opened",
    sealed: "Sealed",
    local: "Staff can open it only where it is kept",
    tooPersonal: "Stays closed, as it is strictly personal",
    saved: (state: string) => `Saved. In an emergency: ${state.toLowerCase()}.`,
    sealTitle: "Seal it against emergencies?",
    sealBody: "Emergency access will not open this record. Those who can see it anyway still can.",
    seal: "Seal",
    unsealTitle: "Remove the seal?",
    unsealBody:
      "Emergency access can open this record again, unless it is strictly personal. You are always told.",
    unseal: "Remove seal",
  },
  warning: {
    title: "This can put your health at risk",
    titleForAgent: "This can put the patient's health at risk",
    anyway: (action: string) => `${action} anyway`,
    local:
      "Carers at other hospitals and practices will not see allergies or medication that are kept where they are, even in an emergency. They could give a drug that does harm.",
    sensitivity:
      "Nurses and doctors may no longer see this allergy or medication. They could give a drug that does harm.",
    seal: "Emergency staff will not see this allergy or medication. They could give a drug that does harm.",
    block:
      "This hides allergies or medication from them, even in an emergency. They could give a drug that does harm.",
    unlink: "They may no longer see allergies or medication. They could give a drug that does harm.",
  },
  checklist: {
    label: "Records",
    filter: "Filter records",
    all: (total: number) => `Tick all ${number(total)}`,
    none: (total: number) => `Untick all ${number(total)}`,
    chosen: (chosen: number, total: number, hidden: number) =>
      `${number(chosen)} of ${number(total)} ticked${hidden > 0 ? `, ${number(hidden)} of them outside the filter` : ""}`,
  },
};
