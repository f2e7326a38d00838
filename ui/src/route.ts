import { useSyncExternalStore } from "react";
import { forgetTries } from "./api/once";
import { sheetTakesBack } from "./api/unsaved";

// The server has one page, so the address of a view is in the hash: #/path?name=value.

function onHashChange(listener: () => void) {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

function parseRoute(hash: string) {
  const [path, query] = hash.slice(1).split("?");
  return { path: path || "/", params: new URLSearchParams(query) };
}

export function useRoute() {
  return parseRoute(useSyncExternalStore(onHashChange, () => window.location.hash));
}

export function routeTo(path: string, params: Record<string, string | undefined> = {}): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) {
    if (value) query.set(name, value);
  }
  return query.size > 0 ? `#${path}?${query}` : `#${path}`;
}

export function navigate(route: string) {
  window.location.hash = route;
}

/** Goes to the start and leaves the current view out of the history. */
export function resetRoute() {
  window.location.replace(routeTo("/"));
}

/** Changes some parameters of the current view. An empty value takes one away. */
export function amendRoute(changes: Record<string, string | undefined>, { replace = false } = {}) {
  const { path, params } = parseRoute(window.location.hash);
  const route = routeTo(path, { ...Object.fromEntries(params), ...changes });
  if (replace) window.location.replace(route);
  else navigate(route);
}

/** What is noted on each entry of the browser's history once it has been shown. */
interface Entry {
  cameFrom?: string;
}

const currentEntry = (): Entry | null => window.history.state;

/** Leaves a view that was opened over another, so that Back does not lead to that other view twice. */
export function returnTo(route: string) {
  if (currentEntry()?.cameFrom === route) window.history.back();
  else window.location.replace(route);
}

/** Gives Back to the open sheet, if there is one: the page behind it stays. */
export function watchHistory() {
  let shown = { hash: window.location.hash, entry: currentEntry() ?? {} };
  window.history.replaceState(shown.entry, "");
  // The browser sends this before hashchange, and for a new address too. That has no entry yet.
  window.addEventListener("popstate", () => {
    const known = currentEntry();
    if (known && sheetTakesBack()) {
      window.history.pushState(shown.entry, "", shown.hash || routeTo("/"));
      return;
    }
    shown = { hash: window.location.hash, entry: known ?? { cameFrom: shown.hash || routeTo("/") } };
    window.history.replaceState(shown.entry, "");
    forgetTries();
  });
}
