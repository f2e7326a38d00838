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

export function postOptions(body: unknown, accept = "application/json"): RequestInit {
  return {
    method: "POST",
    headers: { "Content-Type": "application/json", Accept: accept },
    body: JSON.stringify(body),
  };
}

/** GETs the path, or POSTs the body to it, and returns the JSON answer. */
export async function fetchJson<Answer>(path: string, body?: unknown): Promise<Answer> {
  const response = await fetch(path, body === undefined ? {} : postOptions(body)).catch(() => {
    throw new ApiError("OFFLINE", text.errors.offline);
  });
  const answer: Answer & { error?: { code: string; message: string } } = await response
    .json()
    .catch(() => ({}));
  if (response.ok) return answer;
  const fallbackCode = response.status === 401 ? "UNAUTHENTICATED" : "UNKNOWN";
  throw new ApiError(answer.error?.code ?? fallbackCode, answer.error?.message ?? text.errors.unknown);
}
