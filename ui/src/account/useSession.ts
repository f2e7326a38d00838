import { useCallback, useEffect, useState } from "react";
import { type AuthState, auth } from "../api/auth";
import { askedFor } from "../api/graphql";
import { type ApiError, asApiError } from "../api/http";
import { signInLost } from "../api/signals";
import { toast } from "../components/Toasts";
import { resetRoute, routeTo } from "../route";
import { VISIT_PATH } from "./paths";

export interface Session extends AuthState {
  /** The sign-in ran out, or was ended from elsewhere, while this page was open. */
  ended: boolean;
  /** Clears the screen, and the address too, since that names the chart which was open. */
  lose(): void;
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
  const [ended, setEnded] = useState(false);

  const load = useCallback(async () => {
    setState(undefined);
    setError(undefined);
    askedFor.clear();
    await auth.state().then(setState, (failure: unknown) => setError(asApiError(failure)));
  }, []);

  const lose = useCallback(() => {
    setEnded(true);
    toast("");
    if (window.location.hash !== routeTo(VISIT_PATH)) resetRoute();
    void load();
  }, [load]);

  useEffect(() => {
    void load();
    otherTabs.onmessage = load;
    return signInLost.listen(lose);
  }, [load, lose]);

  function reload() {
    setEnded(false);
    otherTabs.postMessage("changed");
    return load();
  }

  async function switchWith(change: () => Promise<unknown>) {
    setState(undefined);
    toast("");
    await change().then(resetRoute, (failure: unknown) => toast(asApiError(failure).message));
    await reload();
  }

  const session: Session | undefined = state && { ...state, ended, lose, reload, switchWith };
  return { session, error, reload: load };
}
