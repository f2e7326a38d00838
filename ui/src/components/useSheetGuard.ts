import { type FormEvent, useEffect, useEffectEvent, useRef, useState } from "react";
import { forgetTries } from "../api/once";
import { type AtStake, trackSheet } from "../api/unsaved";

export interface GuardOptions {
  onClose(): void;
  /** An earlier step has collected something that closing would lose. */
  entered?: boolean;
  /** The address says that the sheet is open, so Back closes it by going back. */
  inAddress?: boolean;
}

const ENTRY_FIELDS =
  "form :is(input, select):not([type=search]), textarea, input:is([type=text], :not([type]))";

/** Finds out what a sheet holds by watching it, so that no sheet has to say so, and asks before that is lost. */
export function useSheetGuard({ onClose, entered, inAddress }: GuardOptions) {
  const ref = useRef<HTMLDivElement>(null);
  const [edited] = useState(() => new Set<Element>());
  const [question, setQuestion] = useState<AtStake>();

  function onChange({ target }: FormEvent) {
    // React also sends the events of a sheet that lies on top of this one.
    if (target instanceof Element && ref.current?.contains(target) && target.matches(ENTRY_FIELDS)) {
      edited.add(target.closest("form") ?? target);
    }
  }

  function atStake(): AtStake | undefined {
    if (ref.current?.querySelector("[data-secret]")) return "secret";
    if (ref.current?.querySelector("[data-busy]")) return "request";
    return entered || [...edited].some((element) => element.isConnected) ? "input" : undefined;
  }

  /** Closes the sheet if that loses nothing, and otherwise asks. */
  function leave() {
    const held = atStake();
    if (held) setQuestion(held);
    else onClose();
  }

  const atStakeNow = useEffectEvent(atStake);
  const onBack = useEffectEvent(() => {
    if (inAddress && !atStake()) return false;
    leave();
    return true;
  });
  useEffect(() => {
    const untrack = trackSheet({ atStake: () => atStakeNow(), onBack: () => onBack() });
    const warn = (event: Event) => atStakeNow() && event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => {
      untrack();
      forgetTries();
      window.removeEventListener("beforeunload", warn);
    };
  }, []);

  return { ref, onChange, atStake, leave, question, stay: () => setQuestion(undefined) };
}
