import { count } from "./strings";

/** Records that are kept from their patient. Only staff are shown these words. */
export const withheldText = {
  title: "Withheld from the patient",
  since: (moment: string) => `Since ${moment}`,
  explanation: (moment: string) =>
    `Since ${moment}. The patient and their agents do not see that this record exists, until a treating physician releases it.`,
  withheldSince: (day: string) => `Withheld since ${day}`,
  release: "Release",
  releaseOne: (record: string) => `Release: ${record}`,
  releaseThis: "Release to the patient",
  releaseShown: (total: number) => `Release these ${total.toLocaleString()}`,
  question: (total: number) =>
    `Release ${total === 1 ? "this record" : count(total, "record")} to the patient?`,
  follows:
    "The patient is told, and can read what you release at once. So can their agents, up to their own limit. You cannot take this back.",
  unread: (total: number) =>
    `You would release ${count(total, "record")} that you cannot read here. Check in the source system first.`,
  released: (total: number) => `${count(total, "record was", "records were")} released.`,
};
