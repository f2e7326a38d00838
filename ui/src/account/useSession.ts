import { useCallback, useEffect, useState } from "react";
import { type AuthState, auth } from "../api/auth";
import { type ApiError, asApiError } from "../api/http";
import { signInLost } from "../api/signals";
import { toast } from "../components/Toasts";
import { resetRoute } from "../route";

export interface Session extends AuthState {
  /** Reads who is signed in, after a form has changed that. */
  reload(): Promise<void>;
  /** Signs out or becomes someone else. Nothing of the last person stays on screen. */
  switchWith(change: () => Promise<unknown>): Promise<void>;
}

// Tabs share one cookie, so each must follow when another changes who is signed in.
const otherTabs = new BroadcastChannel("session");

export function useSession() {
  const [state, setState] = useState<AuthState>();
  const [error, setError] = useState<ApiError>();

  const load = useCallback(async () => {
    setState(undefined);
    setError(undefined);
    await auth.state().then(setState, (failure: unknown) => setError(asApiError(failure)));
  }, []);

  useEffect(() => {
    void load();
    otherTabs.onmessage = load;
    return signInLost.listen(load);
  }, [load]);

  function reload() {
    otherTabs.postMessage("changed");
    return load();
  }

  async function switchWith(change: () => Promise<unknown>) {
    setState(undefined);
    toast("");
    await change().then(resetRoute, (failure: unknown) => toast(asApiError(failure).message));
    await reload();
  }

  const session: Session | undefined = state && { ...state, reload, switchWith };
  return { session, error, reload: load };
}
