import { createContext, use, useEffect, useMemo, useRef, useState } from "react";
import { show, type View } from "./view";

interface Opening {
  /** How often something was opened, so that choosing the same thing again is noticed too. */
  count: number;
  /** Shows a view, and takes the focus to its details. */
  open(view: View): void;
}

export const OpeningContext = createContext<Opening>({ count: 0, open: show });

export const useOpening = () => use(OpeningContext);

export function useOpeningState(): Opening {
  const [count, setCount] = useState(0);
  return useMemo(() => {
    function open(view: View) {
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      show(view);
      setCount((before) => before + 1);
    }
    return { count, open };
  }, [count]);
}

/** A ref for the element that takes the focus when what it shows has changed and nothing else has it. */
export function useLooseFocus<Target extends HTMLElement>(shown: unknown[]) {
  const ref = useRef<Target>(null);
  const key = JSON.stringify([useOpening().count, shown]);
  const last = useRef(key);
  useEffect(() => {
    if (key === last.current) return;
    last.current = key;
    if (document.activeElement !== document.body) return;
    ref.current?.focus({ preventScroll: true });
    // On a small screen the details are below the map, which must not slide away under a finger.
    if (ref.current?.matches(":focus-visible")) ref.current.scrollIntoView({ block: "nearest" });
  }, [key]);
  return ref;
}
