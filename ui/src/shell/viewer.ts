import { createContext, use } from "react";
import type { ViewerQuery } from "../api/generated";

export type Viewer = ViewerQuery["me"] & Pick<ViewerQuery, "vocabulary">;

export const ViewerContext = createContext<Viewer | undefined>(undefined);

/** Who is signed in, and the words of their site. */
export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error("useViewer is only for screens inside the Shell");
  return viewer;
}

export function labelOf(terms: { name: string; label: string }[], name: string): string {
  return terms.find((term) => term.name === name)?.label ?? "";
}
