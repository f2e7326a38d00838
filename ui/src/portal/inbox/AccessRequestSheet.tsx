import { useState } from "react";
import { readServerClock } from "../../api/clock";
import {
  type Form,
  type PortalCaseFragment,
  PortalGrantRequestDocument,
  PortalShareableDocument,
  PreviewGrantDocument,
} from "../../api/generated";
import { request as ask, mutate } from "../../api/graphql";
import { ApiError } from "../../api/http";
import { useLive } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { DurationField } from "../../sharing/DurationField";
import { type Duration, requireEnd } from "../../sharing/duration";
import { passes, SharePreview } from "../../sharing/SharePreview";
import { useShareAct } from "../../sharing/useShareAct";
import { HOUR } from "../../text/format";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";
import { ActionSheet } from "../controls/ActionSheet";
import { RecordChecklist } from "../controls/RecordChecklist";
import { isAbove } from "../records/protection";

const words = portalText.accessRequests;

const formOf = ({ purpose }: PortalCaseFragment): Form => (purpose === "HRESCH" ? "DEIDENTIFIED" : "FULL");

/** What the request itself settles about the share. */
const termsOf = (request: PortalCaseFragment) => ({
  grantee: request.opener?.id ?? "",
  role: request.openerPosition?.role.name,
  institution: request.openerPosition?.institution.id,
  purpose: request.purpose ?? undefined,
  form: formOf(request),
});

/** Leaves out what could not be given to this person, such as a local record to an outsider. */
async function shareableWith(request: PortalCaseFragment) {
  const until = new Date((await readServerClock()) + HOUR).toISOString();
  const { previewGrant } = await ask(PortalShareableDocument, {
    input: { ...termsOf(request), patient: request.person?.id, until },
  });
  if (previewGrant.outcome === "REFUSED") throw new ApiError("FORBIDDEN", previewGrant.summary);
  return previewGrant.records.map(({ record }) => record);
}

export default function AccessRequestSheet({
  request,
  onClose,
}: {
  request: PortalCaseFragment;
  onClose(): void;
}) {
  const shareable = useLive(request.id, () => shareableWith(request));
  const [ticked, setTicked] = useState<string[]>();
  const [duration, setDuration] = useState<Duration>({ days: "1" });
  const asker = request.opener?.name ?? text.common.someone;
  const records = (shareable.data ?? [])
    .filter(({ id, sensitivity }) => (ticked ? ticked.includes(id) : !isAbove(sensitivity, "CLINICAL_CARE")))
    .map(({ id }) => id);

  const { preview, submit } = useShareAct({
    key: JSON.stringify([records, duration]),
    terms: async () => {
      if (records.length === 0) throw new ApiError("INVALID", words.noneTicked);
      return { records, until: requireEnd(duration, await readServerClock()) };
    },
    preview: async (chosen) =>
      (await ask(PreviewGrantDocument, { input: { ...termsOf(request), ...chosen } })).previewGrant,
    send: async (chosen) =>
      (await mutate(PortalGrantRequestDocument, { id: request.id, form: formOf(request), ...chosen }))
        .grantAccessRequest,
  });

  return (
    <ActionSheet
      title={words.title(asker)}
      confirm={words.share(records.length)}
      disabled={!passes(preview)}
      action={() => submit().then(onClose)}
      onClose={onClose}
    >
      <DurationField
        value={duration}
        timeZone={request.openerPosition?.institution.timeZone}
        onChange={setDuration}
      />
      {formOf(request) === "DEIDENTIFIED" && <p>{words.nameless}</p>}
      <p className="muted small">{words.hint}</p>
      <Loaded live={shareable}>
        {(all) => <RecordChecklist records={all} chosen={records} onChange={setTicked} />}
      </Loaded>
      {records.length > 0 && <SharePreview preview={preview} />}
    </ActionSheet>
  );
}
