import { createContext, use } from "react";
import type { AdminStandingQuery } from "../api/generated";

export interface Standing {
  /** Where the viewer acts. The operator has none. */
  institution: string | undefined;
  segments: AdminStandingQuery["vocabulary"]["segments"];
  /** Unsaved edits. They outlast a visit to another page, but not the sign-in. */
  drafts: Map<string, unknown>;
}

export const StandingContext = createContext<Standing | undefined>(undefined);

export function useStanding(): Standing {
  const standing = use(StandingContext);
  if (!standing) throw new Error("useStanding is only for pages inside the StaffArea");
  return standing;
}
