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
  const key = JSON.stringify(variables);
  const asked = useRef<{ key: string; answer: Promise<Result> }>(undefined);

  return useLive(key, () => {
    if (asked.current?.key === key) return asked.current.answer;
    const answer = request(operation, variables);
    asked.current = { key, answer };
    answer.catch(() => {
      if (asked.current?.answer === answer) asked.current = undefined;
    });
    return answer;
  });
}
