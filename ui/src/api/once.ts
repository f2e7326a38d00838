import { sheetText } from "../text/sheet";
import { ApiError, isOutage } from "./http";

const HEADER = "Idempotency-Key";

/** The key of each act whose last try got no verdict. */
const unanswered = new Map<string, string>();

/** From now on the same act is a new one, and not another try. An old answer would be false for it. */
export const forgetTries = () => unanswered.clear();

// A page that is served over plain HTTP has no crypto.randomUUID.
const newKey = () => crypto.getRandomValues(new Uint32Array(5)).join("-");

/** Sends a change with an idempotency key. Another try of the same act after a lost reply has the same key. */
export async function sendOnce<Answer>(
  act: string,
  send: (headers: Record<string, string>) => Promise<Answer>,
): Promise<Answer> {
  const key = unanswered.get(act) ?? newKey();
  unanswered.set(act, key);
  try {
    const answer = await send({ [HEADER]: key });
    forgetTries();
    return answer;
  } catch (failure) {
    if (!(failure instanceof ApiError)) throw failure;
    const { code, message } = failure;
    const aboutKey = message.includes(HEADER);
    if (aboutKey && code === "CONFLICT") throw new ApiError(code, sheetText.savedWithoutAnswer);
    if (code === "OFFLINE") throw new ApiError(code, sheetText.noAnswer);
    if (!isOutage(failure)) unanswered.delete(act);
    throw aboutKey ? new ApiError(code, sheetText.savedEarlier) : failure;
  }
}
