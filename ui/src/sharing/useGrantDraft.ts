import { useState } from "react";
import { readServerClock } from "../api/clock";
import { CreateGrantDocument, type GrantInput, PreviewGrantDocument } from "../api/generated";
import { mutate, request } from "../api/graphql";
import { ApiError } from "../api/http";
import type { GraphNode } from "../api/types";
import { choiceText } from "../text/recordChoice";
import { text } from "../text/strings";
import { type Duration, requireEnd } from "./duration";
import { type Hours, toSchedule } from "./hours";
import type { Subject } from "./subject";
import { useShareAct } from "./useShareAct";
import { useTimeZone } from "./useTimeZone";

export interface Draft extends Pick<GrantInput, "role" | "institution" | "form" | "delegable"> {
  actions: string[];
  purpose: string;
  duration: Duration;
  hours?: Hours;
}

export const positionsOf = (node: GraphNode) => (node.__typename === "Person" ? node.positions : []);

/** A grant in the making, with what the server says would come of it. */
export function useGrantDraft(subject: Subject, grantee: GraphNode) {
  const [position] = positionsOf(grantee);
  const [draft, setDraft] = useState<Draft>({
    role: position?.role.name,
    institution: position?.institution.id,
    actions: ["read"],
    purpose: "TREAT",
    duration: { days: "1" },
  });

  const timeZone = useTimeZone(
    grantee,
    positionsOf(grantee).find(({ institution }) => institution.id === draft.institution),
  );

  async function toInput(): Promise<GrantInput> {
    const { duration, hours, ...terms } = draft;
    if (subject.scope.records?.length === 0) throw new ApiError("INVALID", choiceText.noneTicked);
    if (terms.actions.length === 0) throw new ApiError("INVALID", text.share.needsAction);
    // A last day may have been entered for another of the grantee's workplaces.
    const until = requireEnd({ ...duration, timeZone }, await readServerClock());
    return { ...subject.scope, ...terms, grantee: grantee.id, until, schedule: hours && toSchedule(hours) };
  }

  const act = useShareAct({
    key: JSON.stringify([subject.scope, draft, "lastDay" in draft.duration && timeZone]),
    terms: toInput,
    preview: async (input) => (await request(PreviewGrantDocument, { input })).previewGrant,
    send: async (input) => (await mutate(CreateGrantDocument, { input })).createGrant,
  });

  return { ...act, draft, timeZone, change: (part: Partial<Draft>) => setDraft({ ...draft, ...part }) };
}
