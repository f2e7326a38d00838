import { useState } from "react";
import { ExtendShareDocument, PreviewShareExtensionDocument } from "../../api/generated";
import { mutate, request } from "../../api/graphql";
import type { Grant } from "../../api/types";
import { Sheet, SheetForm } from "../../components/Sheet";
import { DurationField } from "../../sharing/DurationField";
import { type Duration, requireEnd } from "../../sharing/duration";
import { onlyAsks, passes, SharePreview } from "../../sharing/SharePreview";
import { useShareAct } from "../../sharing/useShareAct";
import { useTimeZone } from "../../sharing/useTimeZone";
import { describeAwaited, granteeName } from "../../sharing/wording";
import { formatMoment } from "../../text/format";
import { text } from "../../text/workspace";

export function ExtendSheet({ grant, onClose }: { grant: Grant; onClose(): void }) {
  const { until, awaitedUntil } = grant.share;
  const [duration, setDuration] = useState<Duration>({ days: "1" });
  const timeZone = useTimeZone(grant.grantee, grant.granteePosition);
  // More days are added to what has been asked for, but a last day need only be after the present end.
  const base = Math.max(Date.parse(until), "days" in duration && awaitedUntil ? Date.parse(awaitedUntil) : 0);
  const { preview, submit } = useShareAct({
    key: JSON.stringify(duration),
    terms: async () => ({ id: grant.id, until: requireEnd(duration, base, text.extend.needsEnd) }),
    preview: async (terms) => (await request(PreviewShareExtensionDocument, terms)).previewExtension,
    send: async (terms) => (await mutate(ExtendShareDocument, terms)).extendGrant,
  });

  return (
    <Sheet title={text.extend.title(granteeName(grant))} onClose={onClose}>
      <SheetForm
        confirm={onlyAsks(preview) ? text.share.confirmAsking : text.extend.open}
        ready={passes(preview)}
        onSubmit={() => submit().then(onClose)}
      >
        <p className="muted">
          {text.extend.endsNow(formatMoment(until))} {describeAwaited(grant.share)}
        </p>
        <DurationField
          label={text.extend.length}
          value={duration}
          timeZone={timeZone}
          onChange={setDuration}
        />
        <SharePreview preview={preview} />
      </SheetForm>
    </Sheet>
  );
}
