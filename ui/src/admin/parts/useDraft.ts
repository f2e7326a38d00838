import { useReducer } from "react";
import { useStanding } from "../../shell/standing";

/** An unsaved edit, kept under its key while the reader visits other pages. */
export function useDraft<Draft>(key: string) {
  const { drafts } = useStanding();
  const [, rerender] = useReducer((renders: number) => renders + 1, 0);

  function setDraft(next: Draft | undefined) {
    if (next === undefined) drafts.delete(key);
    else drafts.set(key, next);
    rerender();
  }

  return [drafts.get(key) as Draft | undefined, setDraft] as const;
}
