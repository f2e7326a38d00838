import { type FormEvent, type MouseEvent, useEffect, useEffectEvent, useRef, useState } from "react";
import { forgetTries } from "../api/once";
import { type AtStake, trackSheet } from "../api/unsaved";
import { keepBackWithinPage } from "../history";

export interface GuardOptions {
  onClose(): void;
  /** An earlier step has collected something that closing would lose. */
  entered?: boolean;
  /** Each edit takes effect at once, so closing loses nothing. */
  keepsInput?: boolean;
  /** The address says that the sheet is open, so Back closes it by going back. */
  inAddress?: boolean;
}

const ENTRY_FIELDS =
  "form :is(input, select):not([type=search]), textarea, input:is([type=text], :not([type]))";

/** Finds out what a sheet holds by watching it, so that no sheet has to say so, and asks before that is lost. */
export function useSheetGuard({ onClose, entered, keepsInput, inAddress }: GuardOptions) {
  const ref = useRef<HTMLDivElement>(null);
  const [edited] = useState(() => new Set<Element>());
  const [question, setQuestion] = useState<AtStake>();

  function onChange({ target }: FormEvent) {
    // React also sends the events of a sheet that lies on top of this one.
    if (target instanceof Element && ref.current?.contains(target) && target.matches(ENTRY_FIELDS)) {
      edited.add(target.closest("form") ?? target);
    }
  }

  /** Picking a search result is an entry too, though no field holds it. */
  function onClickCapture({ target }: MouseEvent) {
    if (target instanceof Element && ref.current?.contains(target) && target.closest(".results .option")) {
      edited.add(target.closest("form") ?? ref.current);
    }
  }

  function atStake(): AtStake | undefined {
    if (ref.current?.querySelector("[data-secret]")) return "secret";
    if (ref.current?.querySelector("[data-busy]")) return "request";
    if (keepsInput) return undefined;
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
    keepBackWithinPage();
    const untrack = trackSheet({ atStake: () => atStakeNow(), onBack: () => onBack() });
    const warn = (event: Event) => atStakeNow() && event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => {
      untrack();
      forgetTries();
      window.removeEventListener("beforeunload", warn);
    };
  }, []);

  return {
    watch: { ref, onChange, onClickCapture },
    atStake,
    leave,
    question,
    stay: () => setQuestion(undefined),
  };
}
