import "./sharing.css";
import { Ban, Bell, CircleCheck, Hand, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { GrantVerdictFragment, Outcome } from "../api/generated";
import type { Live } from "../api/useLive";
import { Problem } from "../components/Feedback";
import { NothingToRead } from "../reading/NothingToRead";
import { capitalise, formatMoment, formatSome } from "../text/format";
import { text } from "../text/strings";

type Preview = Live<GrantVerdictFragment & { until: string }>;

export const passes = ({ data, pending }: Preview) => !pending && !!data && data.outcome !== "REFUSED";

export const onlyAsks = ({ data }: Preview) =>
  data?.outcome === "ASKS_PATIENT" && data.records.every(({ outcome }) => outcome === "ASKS_PATIENT");

const looks: Record<Outcome, { tone: string; icon: LucideIcon }> = {
  STARTS: { tone: "good", icon: CircleCheck },
  STARTS_AND_TELLS_PATIENT: { tone: "good", icon: Bell },
  ASKS_PATIENT: { tone: "wait", icon: Hand },
  REFUSED: { tone: "bad", icon: Ban },
};

export function SharePreview({ preview }: { preview: Preview }) {
  return <PreviewFrame live={preview}>{(verdict) => <Verdict {...verdict} />}</PreviewFrame>;
}

/** The place in a sheet that says beforehand what will happen. */
export function PreviewFrame<Data>({
  live,
  children,
}: {
  live: Live<Data>;
  children(data: Data): ReactNode;
}) {
  return (
    <div className="share-preview" role="status" aria-busy={live.pending}>
      {live.data && children(live.data)}
      <Problem error={live.error} />
      {!live.data && !live.error && (
        <p className="callout" data-tone="neutral">
          {text.share.checking}
        </p>
      )}
    </div>
  );
}

export function Verdict({
  outcome,
  summary,
  policies,
  deidentified,
  records,
  until,
}: GrantVerdictFragment & { until?: string }) {
  const { tone, icon: Icon } = looks[outcome];
  const refused = outcome === "REFUSED";
  const reasons = policies.length > 0 ? policies.map((policy) => policy.sentence) : [summary];
  return (
    <>
      <div className="callout" data-tone={tone}>
        <Icon aria-hidden />
        <div>
          <strong>{refused ? text.share.refused : summary}</strong>
          {refused && reasons.map((sentence) => <p key={sentence}>{capitalise(sentence)}</p>)}
          {records.length > 1 && (
            <p className="muted">{formatSome(records.map(({ record }) => record.name))}</p>
          )}
          {!refused && until && <p className="muted">{text.time.until(formatMoment(until))}</p>}
        </div>
      </div>
      <NothingToRead records={records.map(({ record }) => record)} deidentified={deidentified} />
    </>
  );
}
