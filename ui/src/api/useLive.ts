import { useEffect, useEffectEvent, useState } from "react";
import { type Operation, request } from "./graphql";
import { type ApiError, asApiError, isOutage } from "./http";
import { changes, signInLost } from "./signals";
import { somethingIsAtStake } from "./unsaved";

const RETRY_MS = 2000;

export interface Live<Data> {
  data: Data | undefined;
  error: ApiError | undefined;
  /** The data, if any, still answers the previous key. */
  pending: boolean;
}

/**
 * Loads when the key changes and again on every change on the server. A failure drops the data,
 * so that nothing stays on screen which the reader may have lost the right to see. Only while a sheet
 * holds input or a secret does the data outlast a lost connection, since that sheet may hang on it.
 */
export function useLive<Data>(key: string, load: () => Promise<Data>, alsoEveryMs?: number): Live<Data> {
  const [result, setResult] = useState<{ key?: string; data?: Data; error?: ApiError }>({});
  const loadLatest = useEffectEvent(load);

  useEffect(() => {
    let wanted = true;
    let loading = false;
    let outdated = false;
    let hasData = false;
    let retry: number | undefined;

    // Changes that arrive during a load cost one more load, however many they are.
    async function refresh() {
      outdated = true;
      if (loading) return;
      loading = true;
      while (wanted && outdated) {
        outdated = false;
        const outcome = await loadLatest().then(
          (data) => ({ data, error: undefined }),
          (failure: unknown) => ({ error: asApiError(failure) }),
        );
        if (!wanted) return;
        if (outcome.error?.code === "UNAUTHENTICATED") signInLost.emit();
        if (hasData && isOutage(outcome.error) && somethingIsAtStake()) {
          clearTimeout(retry);
          retry = window.setTimeout(refresh, RETRY_MS);
        } else {
          hasData = !outcome.error;
          setResult({ key, ...outcome });
        }
      }
      loading = false;
    }

    void refresh();
    const stopListening = changes.listen(refresh);
    const timer = alsoEveryMs && setInterval(() => document.hidden || loading || refresh(), alsoEveryMs);
    return () => {
      wanted = false;
      clearInterval(timer);
      clearTimeout(retry);
      stopListening();
    };
  }, [key, alsoEveryMs]);

  const pending = result.key !== key;
  return { data: result.data, error: pending ? undefined : result.error, pending };
}

export function useQuery<Result, Variables>(
  operation: Operation<Result, Variables>,
  variables: NoInfer<Variables>,
  alsoEveryMs?: number,
): Live<Result> {
  return useLive(JSON.stringify(variables), () => request(operation, variables), alsoEveryMs);
}
