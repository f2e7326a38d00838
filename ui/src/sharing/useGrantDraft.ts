import { useState } from "react";
import { readServerClock } from "../api/clock";
import { CreateGrantDocument, type GrantInput, PreviewGrantDocument } from "../api/generated";
import { mutate, request } from "../api/graphql";
import { ApiError } from "../api/http";
import type { GraphNode } from "../api/types";
import { useLive } from "../api/useLive";
import { text } from "../text/strings";
import { type Duration, endOf } from "./duration";
import type { Subject } from "./subject";

export interface Draft extends Pick<GrantInput, "role" | "institution"> {
  actions: string[];
  purpose: string;
  duration: Duration;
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
    const { duration, ...terms } = draft;
    const end = endOf(duration, await readServerClock());
    if (!end) throw new ApiError("INVALID", text.share.needsEnd);
    return { ...subject.scope, ...terms, grantee: grantee.id, until: end.toISOString() };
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

export type Preview = ReturnType<typeof useGrantDraft>["preview"];
