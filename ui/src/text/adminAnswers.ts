import type { CaseState } from "../api/generated";
import { casesText } from "./admin";

/** One of the two answers to a case. */
export interface Answer {
  label: string;
  question: string;
  /** What the answer brings about, where the case's own summary does not say it. */
  follows?: string;
  done: string;
}

export interface Answers {
  /** Replaces the name of the case's kind. */
  title?: string;
  states?: Record<CaseState, string>;
  yes: Answer;
  no: Answer;
}

const yes = { label: "Confirm", question: "Confirm this?", done: "Confirmed." };
const no = { label: "Turn down", question: "Turn this down?", done: "Turned down." };

const merging =
  "The first chart’s records, links, grants and blocks move to the second, and the patient is told. Two people can undo the merge.";
const keepingApart =
  "The two charts stay apart, as those of two people. The pair is not listed as duplicates, and no import suggests it again.";

export const answersText = {
  plain: { yes, no },
  proposedMerge: { yes: { ...yes, follows: merging }, no: { ...no, follows: keepingApart } },
  suggestedMerge: {
    title: "One person or two?",
    states: { ...casesText.states, ACCEPTED: "Merged", REJECTED: "Two people" },
    yes: {
      label: "Merge the charts",
      question: "Merge the two charts?",
      follows: merging,
      done: "The charts were merged.",
    },
    no: {
      label: "They are two people",
      question: "Keep the charts apart?",
      follows: keepingApart,
      done: "The charts stay apart.",
    },
  },
  agentAfterDeath: {
    title: "Agent of a patient who has died",
    yes: {
      ...yes,
      follows:
        "The agent can read the chart and answer for the patient again, within the same limits as before.",
    },
    no: {
      ...no,
      follows: "The link ends, and the agent can neither read the chart nor answer for the patient.",
    },
  },
  appointment: {
    yes: {
      ...yes,
      follows:
        "The post starts now, or on its first day if that is later. It comes with all the powers of that role.",
    },
    no: { ...no, follows: "The post never starts." },
  },
} satisfies Record<string, Answers>;
