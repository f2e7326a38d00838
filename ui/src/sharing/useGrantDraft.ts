import { useState } from "react";
import { readServerClock } from "../api/clock";
import { CreateGrantDocument, type GrantInput, PreviewGrantDocument } from "../api/generated";
import { mutate, request } from "../api/graphql";
import { ApiError } from "../api/http";
import type { GraphNode } from "../api/types";
import { useLive } from "../api/useLive";
import { text } from "../text/strings";
import { type Duration, requireEnd } from "./duration";
import { type Hours, toSchedule } from "./hours";
import type { Subject } from "./subject";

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

  async function toInput(): Promise<GrantInput> {
    const { duration, hours, ...terms } = draft;
    if (terms.actions.length === 0) throw new ApiError("INVALID", text.share.needsAction);
    const until = requireEnd(duration, await readServerClock());
    return { ...subject.scope, ...terms, grantee: grantee.id, until, schedule: hours && toSchedule(hours) };
  }

  const preview = useLive(JSON.stringify(draft), async () => {
    const input = await toInput();
    const { previewGrant } = await request(PreviewGrantDocument, { input });
    return { ...previewGrant, until: input.until };
  });

  return {
    draft,
    preview,
    change: (part: Partial<Draft>) => setDraft({ ...draft, ...part }),
    create: async () => (await mutate(CreateGrantDocument, { input: await toInput() })).createGrant,
  };
}
