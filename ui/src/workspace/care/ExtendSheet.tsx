import { useState } from "react";
import { PreviewGrantExtensionDocument, ProlongGrantDocument } from "../../api/generated";
import { mutate, request } from "../../api/graphql";
import type { Grant } from "../../api/types";
import { useLive } from "../../api/useLive";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { DurationField } from "../../sharing/DurationField";
import { type Duration, requireEnd } from "../../sharing/duration";
import { onlyAsks, passes, SharePreview } from "../../sharing/SharePreview";
import { granteeName } from "../../sharing/wording";
import { formatMoment } from "../../text/format";
import { text } from "../../text/workspace";

export function ExtendSheet({ grant, onClose }: { grant: Grant; onClose(): void }) {
  const [duration, setDuration] = useState<Duration>({ days: "1" });
  const terms = () => ({
    id: grant.id,
    until: requireEnd(duration, Date.parse(grant.until), text.extend.needsEnd),
  });
  const preview = useLive(JSON.stringify(duration), async () => {
    const { previewExtension } = await request(PreviewGrantExtensionDocument, terms());
    return { ...previewExtension, until: terms().until };
  });

  async function extend() {
    const { state } = (await mutate(ProlongGrantDocument, terms())).extendGrant;
    toast(state === "AWAITING_PATIENT" ? text.share.asked : text.extend.done);
    onClose();
  }

  return (
    <Sheet title={text.extend.title(granteeName(grant))} onClose={onClose}>
      <SheetForm
        confirm={onlyAsks(preview) ? text.share.confirmAsking : text.extend.open}
        ready={passes(preview)}
        onSubmit={extend}
      >
        <p className="muted">{text.extend.endsNow(formatMoment(grant.until))}</p>
        <DurationField label={text.extend.length} value={duration} onChange={setDuration} />
        <SharePreview preview={preview} />
      </SheetForm>
    </Sheet>
  );
}
