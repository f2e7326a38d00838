import type { AdminCaseFragment } from "../../api/generated";
import { type Answers, answersText } from "../../text/adminAnswers";

/** The words for settling a case. One that nobody proposed has no reason, and does not lapse. */
export function answersTo({ kind, reason, until }: AdminCaseFragment): Answers {
  if (kind === "MERGE") return reason ? answersText.proposedMerge : answersText.suggestedMerge;
  if (kind === "NEW_AGENT" && !until) return answersText.agentAfterDeath;
  return kind === "APPOINTMENT" ? answersText.appointment : answersText.plain;
}
