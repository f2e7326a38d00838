import { Ban, Bell, CircleCheck, Hand, type LucideIcon } from "lucide-react";
import type { Outcome } from "../api/generated";
import { Problem } from "../components/Feedback";
import { capitalise, formatMoment, formatSome } from "../text/format";
import { text } from "../text/strings";
import type { Preview } from "./useGrantDraft";

const looks: Record<Outcome, { tone: string; icon: LucideIcon }> = {
  STARTS: { tone: "good", icon: CircleCheck },
  STARTS_AND_TELLS_PATIENT: { tone: "good", icon: Bell },
  ASKS_PATIENT: { tone: "wait", icon: Hand },
  REFUSED: { tone: "bad", icon: Ban },
};

export function SharePreview({ preview }: { preview: Preview }) {
  return (
    <div className="share-preview" role="status" aria-busy={preview.pending}>
      {preview.data && <Verdict {...preview.data} />}
      <Problem error={preview.error} />
      {!preview.data && !preview.error && (
        <p className="callout" data-tone="neutral">
          {text.share.checking}
        </p>
      )}
    </div>
  );
}

function Verdict({ outcome, summary, policies, records, until }: NonNullable<Preview["data"]>) {
  const { tone, icon: Icon } = looks[outcome];
  const refused = outcome === "REFUSED";
  const reasons = policies.length > 0 ? policies.map((policy) => policy.sentence) : [summary];
  return (
    <div className="callout" data-tone={tone}>
      <Icon aria-hidden />
      <div>
        <strong>{refused ? text.share.refused : summary}</strong>
        {refused && reasons.map((sentence) => <p key={sentence}>{capitalise(sentence)}</p>)}
        {records.length > 1 && (
          <p className="muted">{formatSome(records.map(({ record }) => record.name))}</p>
        )}
        {!refused && <p className="muted">{text.time.until(formatMoment(until))}</p>}
      </div>
    </div>
  );
}
