import {
  type AnswerRequestMutationVariables as Answer,
  AnswerRequestDocument,
  type GrantState,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { portalText } from "../../text/portal";
import { describePresentAccess } from "./presentAccess";

const words = portalText.requests;

/** Sends the patient's answer as one change, and gives the confirmation. */
export async function sendAnswer(
  answer: Answer & { records: string[]; decline?: string[] },
): Promise<string> {
  const { answerConsentRequest: grant } = await mutate(AnswerRequestDocument, answer);
  const named = new Set([...answer.records, ...(answer.decline ?? [])]);
  const states = grant.records.flatMap(({ record, state }) =>
    record && named.has(record.id) ? [state] : [],
  );
  const count = (wanted: GrantState) => states.filter((state) => state === wanted).length;
  const declined = count("DECLINED");
  const refused = answer.approve ? (answer.decline ?? []) : answer.records;
  const runsOn = grant.extends ? describePresentAccess(grant.share, refused, words.declinedRecords) : "";
  if (declined === states.length) return runsOn ? `${words.extensionDeclined} ${runsOn}` : words.declined;
  // A collaboration has no reach: its steps say who reads what, and when.
  const outcome =
    grant.reach?.summary ?? (count("SUSPENDED") > 0 ? words.onHold(count("SUSPENDED")) : words.inSteps);
  return `${words.approved(declined)} ${outcome} ${runsOn}`.trim();
}
