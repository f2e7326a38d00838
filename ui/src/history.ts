import { forgetTries } from "./api/once";
import { sheetTakesBack } from "./api/unsaved";

/** What is noted on each entry of the browser's history once it has been shown. */
interface Entry {
  cameFrom?: string;
  /** It is there only so that Back stays within the page while a sheet is open. */
  spare?: boolean;
}

export const currentEntry = (): Entry | null => window.history.state;

const currentHash = () => window.location.hash || "#/";

/** Gives Back to the open sheet, if there is one: the page behind it stays. */
export function watchHistory() {
  let shown: { hash: string; entry: Entry } = {
    hash: currentHash(),
    entry: { cameFrom: currentEntry()?.cameFrom },
  };
  window.history.replaceState(shown.entry, "");
  // The browser sends this before hashchange, and for a new address too. That has no entry yet.
  window.addEventListener("popstate", () => {
    const known = currentEntry();
    if (known && sheetTakesBack()) return window.history.pushState(shown.entry, "", shown.hash);
    shown = { hash: currentHash(), entry: known ?? { cameFrom: shown.hash } };
    window.history.replaceState(shown.entry, "");
    forgetTries();
    if (known?.spare) window.history.back();
  });
}

/** On the first view of a visit, Back would leave the page before a sheet could answer it. */
export function keepBackWithinPage() {
  const { navigation } = window as { navigation?: { canGoBack: boolean } };
  if (navigation?.canGoBack !== false) return;
  window.history.replaceState({ spare: true } satisfies Entry, "");
  window.history.pushState({}, "");
}
