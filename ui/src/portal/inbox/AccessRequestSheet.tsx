import { useState } from "react";
import { readServerClock } from "../../api/clock";
import {
  type PortalCaseFragment,
  PortalGrantRequestDocument,
  PortalShareableDocument,
} from "../../api/generated";
import { request as ask, mutate } from "../../api/graphql";
import { ApiError } from "../../api/http";
import { useLive } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { NothingToRead } from "../../reading/NothingToRead";
import { DurationField } from "../../sharing/DurationField";
import { type Duration, endOf } from "../../sharing/duration";
import { HOUR } from "../../text/format";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";
import { ActionSheet } from "../controls/ActionSheet";
import { RecordChecklist } from "../controls/RecordChecklist";
import { isAbove } from "../records/protection";

const words = portalText.accessRequests;

const formOf = ({ purpose }: PortalCaseFragment) => (purpose === "HRESCH" ? "DEIDENTIFIED" : "FULL");

/** Leaves out what could not be given to this person, such as a local record to an outsider. */
async function shareableWith(request: PortalCaseFragment) {
  const { opener, openerPosition, person, purpose } = request;
  const { previewGrant } = await ask(PortalShareableDocument, {
    input: {
      grantee: opener?.id ?? "",
      role: openerPosition?.role.name,
      institution: openerPosition?.institution.id,
      patient: person?.id,
      purpose: purpose ?? undefined,
      form: formOf(request),
      until: new Date((await readServerClock()) + HOUR).toISOString(),
    },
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

  async function grant() {
    const end = endOf(duration, await readServerClock());
    if (!end) throw new ApiError("INVALID", text.share.needsEnd);
    const form = formOf(request);
    await mutate(PortalGrantRequestDocument, { id: request.id, records, form, until: end.toISOString() });
  }

  return (
    <ActionSheet
      title={words.title(asker)}
      confirm={words.share(records.length)}
      disabled={records.length === 0}
      action={grant}
      done={text.share.shared(asker)}
      onClose={onClose}
    >
      <DurationField value={duration} onChange={setDuration} />
      {formOf(request) === "DEIDENTIFIED" && <p>{words.nameless}</p>}
      <p className="muted small">{words.hint}</p>
      <Loaded live={shareable}>
        {(all) => <RecordChecklist records={all} chosen={records} onChange={setTicked} />}
      </Loaded>
      <NothingToRead
        records={shareable.data?.filter(({ id }) => records.includes(id)) ?? []}
        deidentified={formOf(request) === "DEIDENTIFIED"}
      />
    </ActionSheet>
  );
}
