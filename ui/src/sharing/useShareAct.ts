import { useState } from "react";
import type { GrantMadeFragment, GrantVerdictFragment } from "../api/generated";
import { asApiError, isOutage } from "../api/http";
import { useLive } from "../api/useLive";
import { toast } from "../components/Toasts";
import type { Preview } from "./SharePreview";
import { confirmationOf } from "./wording";

interface Act<Terms> {
  /** Changes whenever what was entered does. */
  key: string;
  terms(): Promise<Terms>;
  preview(terms: Terms): Promise<GrantVerdictFragment>;
  send(terms: Terms): Promise<GrantMadeFragment>;
}

/** Previews a share or an extension, makes it, and confirms it from the server's result. */
export function useShareAct<Terms extends { until: string }>(act: Act<Terms>) {
  const live: Preview = useLive(act.key, async () => {
    const terms = await act.terms();
    return { ...(await act.preview(terms)), until: terms.until };
  });
  // A try that got no answer may have been saved. The next must be the very same request, although
  // time has passed, and although a new preview would now refuse an extension that is already made.
  const [lastTry, setLastTry] = useState<{ key: string; terms: Terms; preview: Preview }>();
  const unanswered = lastTry?.key === act.key ? lastTry : undefined;
  const preview = unanswered?.preview ?? live;

  async function submit() {
    const terms = unanswered?.terms ?? (await act.terms());
    setLastTry({ key: act.key, terms, preview });
    try {
      toast(confirmationOf(await act.send(terms)));
    } catch (failure) {
      if (!isOutage(asApiError(failure))) setLastTry(undefined);
      throw failure;
    }
  }

  return { preview, submit };
}
