import { AdminInvitationsDocument } from "../../api/generated";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { useViewer } from "../../shell/viewer";

export interface Invitation {
  person: Named;
  stage: "waiting" | "confirmed" | "turnedDown";
  /** Who turned it down, and why. */
  verdict: string;
}

/** Where the viewer's latest proposal for each person stands, unless it was used or has lapsed. */
export function useInvitations(): Invitation[] {
  const me = useViewer().person?.id;
  const cases = useQuery(AdminInvitationsDocument, {}).data?.cases.nodes ?? [];
  const seen = new Set<string>();

  return cases.flatMap(({ state, opener, person, outcome, note }): Invitation[] => {
    if (!me || opener?.id !== me || !person || seen.has(person.id)) return [];
    seen.add(person.id);
    const about = { person, verdict: [outcome, note].filter(Boolean).join(" ") };
    if (person.account?.invitable) return [{ ...about, stage: "confirmed" }];
    if (state === "OPEN") return [{ ...about, stage: "waiting" }];
    return state === "REJECTED" ? [{ ...about, stage: "turnedDown" }] : [];
  });
}
