import { text } from "../text/strings";

/** A failure whose message is fit to show. */
export class ApiError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

export function asApiError(failure: unknown): ApiError {
  return failure instanceof ApiError ? failure : new ApiError("UNKNOWN", text.errors.unknown);
}

/** The server gave no verdict, so the same request may work later, or may have worked already. */
export const isOutage = (error: ApiError | undefined) =>
  ["OFFLINE", "UNKNOWN", "UNAVAILABLE"].includes(error?.code ?? "");

export function postOptions(body: unknown, headers?: Record<string, string>): RequestInit {
  return {
    method: "POST",
    headers: { "Content-Type": "application/json", Accept: "application/json", ...headers },
    body: JSON.stringify(body),
  };
}

/** GETs the path, or POSTs the body to it, and returns the JSON answer. */
export async function fetchJson<Answer>(
  path: string,
  body?: unknown,
  headers?: Record<string, string>,
): Promise<Answer> {
  const offline = () => new ApiError("OFFLINE", text.errors.offline);
  const response = await fetch(path, body === undefined ? {} : postOptions(body, headers)).catch(() => {
    throw offline();
  });
  const answer: Answer & { error?: { code: string; message: string } } = await response
    .json()
    .catch(() => ({}));
  if (response.ok) return answer;
  // A proxy that gave up waiting sends one of these, without an error of ours.
  if (!answer.error && response.status > 500) throw offline();
  const fallbackCode = response.status === 401 ? "UNAUTHENTICATED" : "UNKNOWN";
  throw new ApiError(answer.error?.code ?? fallbackCode, answer.error?.message ?? text.errors.unknown);
}
