import { useSyncExternalStore } from "react";
import { currentEntry } from "./history";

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

/** Leaves a view that was opened over another, so that Back does not lead to that other view twice. */
export function returnTo(route: string) {
  if (currentEntry()?.cameFrom === route) window.history.back();
  else window.location.replace(route);
}
