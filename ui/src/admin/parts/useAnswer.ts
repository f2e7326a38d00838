import { useRef } from "react";
import { type Operation, request } from "../../api/graphql";
import { type Live, useLive } from "../../api/useLive";

/**
 * Like useQuery, but a change on the server does not ask again. It is for questions that are written
 * to the audit trail, where each repeat would show as a look that nobody took.
 */
export function useAnswer<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
): Live<Result> {
  return useOnce(JSON.stringify(variables), () => request(operation, variables));
}

/** Like useAnswer, for an answer that takes several requests. It asks once for each key. */
export function useOnce<Result>(key: string, ask: () => Promise<Result>): Live<Result> {
  const asked = useRef<{ key: string; answer: Promise<Result> }>(undefined);

  return useLive(key, () => {
    if (asked.current?.key === key) return asked.current.answer;
    const answer = ask();
    asked.current = { key, answer };
    answer.catch(() => {
      if (asked.current?.answer === answer) asked.current = undefined;
    });
    return answer;
  });
}
