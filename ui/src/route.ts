import { useSyncExternalStore } from "react";

// The server has one page, so the address of a view is in the hash: #/path?name=value.

function onHashChange(listener: () => void) {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

export function useRoute() {
  const hash = useSyncExternalStore(onHashChange, () => window.location.hash);
  const [path, query] = hash.slice(1).split("?");
  return { path: path || "/", params: new URLSearchParams(query) };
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
