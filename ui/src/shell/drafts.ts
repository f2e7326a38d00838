import { createContext, use, useEffect, useReducer, useState } from "react";

type Drafts = Map<string, unknown>;

export const DraftsContext = createContext<Drafts>(new Map());

/** Holds unsaved edits for as long as the sign-in lasts, and warns before the tab takes them away. */
export function useDraftStore(): Drafts {
  const [drafts] = useState<Drafts>(() => new Map());
  useEffect(() => {
    const warn = (event: Event) => drafts.size > 0 && event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [drafts]);
  return drafts;
}

/** An unsaved edit, kept under its key while the reader visits other pages. */
export function useDraft<Draft>(key: string) {
  const drafts = use(DraftsContext);
  const [, rerender] = useReducer((renders: number) => renders + 1, 0);

  function setDraft(next: Draft | undefined) {
    if (next === undefined) drafts.delete(key);
    else drafts.set(key, next);
    rerender();
  }

  return [drafts.get(key) as Draft | undefined, setDraft] as const;
}
