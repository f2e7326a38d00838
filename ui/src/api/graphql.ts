import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";
import { text } from "../text/strings";
import { ApiError, fetchJson } from "./http";
import { sendOnce } from "./once";
import { changes } from "./signals";

export type Operation<Result, Variables> = DocumentTypeDecoration<Result, Variables>;

interface Answer<Result> {
  data?: Result | null;
  errors?: { message: string; extensions?: { code?: string } }[];
}

/** The nodes that this sign-in has asked for. Asking again after access has ended is not an attempt to get in. */
export const askedFor = new Set<string>();

function wasAskedBefore(variables: unknown): boolean {
  const { id, focus } = variables as { id?: string; focus?: string };
  const node = id ?? focus;
  if (!node) return false;
  const before = askedFor.has(node);
  askedFor.add(node);
  return before;
}

async function post<Result>(body: object, headers?: Record<string, string>): Promise<Result> {
  const { data, errors } = await fetchJson<Answer<Result>>("/graphql", body, headers);
  const [error] = errors ?? [];
  if (error?.extensions?.code) throw new ApiError(error.extensions.code, error.message);
  if (error || !data) throw new ApiError("UNKNOWN", text.errors.unknown);
  return data;
}

export function request<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  return post({
    query: String(operation),
    variables,
    extensions: { askedBefore: wasAskedBefore(variables) },
  });
}

/** Sends a change, at most once, and then refreshes the screen without waiting for the server's event. */
export function mutate<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
): Promise<Result> {
  const query = String(operation);
  return sendOnce(query, (headers) => post<Result>({ query, variables }, headers)).finally(changes.emit);
}
