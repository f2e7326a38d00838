import { useState } from "react";
import { readServerClock } from "../../api/clock";
import {
  type Form,
  type InboxCaseFragment,
  PreviewGrantDocument,
  ShareOnRequestDocument,
} from "../../api/generated";
import { mutate, request } from "../../api/graphql";
import { ApiError } from "../../api/http";
import { Chips, Tick } from "../../components/Fields";
import { Sheet, SheetForm } from "../../components/Sheet";
import { DurationField } from "../../sharing/DurationField";
import { type Duration, requireEnd } from "../../sharing/duration";
import { FormField } from "../../sharing/ShareOptions";
import { onlyAsks, passes, SharePreview } from "../../sharing/SharePreview";
import { useShareAct } from "../../sharing/useShareAct";
import { optionsOf } from "../../sharing/wording";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/workspace";

/** Turns a colleague's request for access into a grant. */
export function AnswerSheet({ asked, onClose }: { asked: InboxCaseFragment; onClose(): void }) {
  const { vocabulary } = useViewer();
  const [duration, setDuration] = useState<Duration>({ days: "1" });
  const [segments, setSegments] = useState<string[]>();
  const [form, setForm] = useState<Form>("FULL");

  async function terms() {
    if (segments?.length === 0) throw new ApiError("INVALID", text.inbox.needsSegment);
    return { segments, form, until: requireEnd(duration, await readServerClock()) };
  }

  const { preview, submit } = useShareAct({
    key: JSON.stringify([duration, segments, form]),
    terms,
    preview: async (chosen) => {
      const input = {
        ...chosen,
        purpose: asked.purpose ?? undefined,
        patient: asked.person?.id,
        grantee: asked.opener?.id ?? "",
        role: asked.openerPosition?.role.name,
        institution: asked.openerPosition?.institution.id,
      };
      return (await request(PreviewGrantDocument, { input })).previewGrant;
    },
    send: async (chosen) =>
      (await mutate(ShareOnRequestDocument, { id: asked.id, ...chosen })).grantAccessRequest,
  });

  return (
    <Sheet title={text.inbox.kinds.ACCESS_REQUEST.accept} onClose={onClose}>
      <SheetForm
        confirm={onlyAsks(preview) ? text.share.confirmAsking : text.share.confirm}
        ready={passes(preview)}
        onSubmit={() => submit().then(onClose)}
      >
        <p className="muted">{asked.summary}</p>
        <DurationField
          value={duration}
          timeZone={asked.openerPosition?.institution.timeZone}
          onChange={setDuration}
        />
        <Tick
          label={text.inbox.someSegments}
          checked={!!segments}
          onChange={(some) => setSegments(some ? [] : undefined)}
        />
        {segments && (
          <Chips
            label={text.inbox.segments}
            options={optionsOf(vocabulary.segments)}
            values={segments}
            onChange={setSegments}
          />
        )}
        <FormField value={form} onChange={setForm} />
        <SharePreview preview={preview} />
      </SheetForm>
    </Sheet>
  );
}
