import "./sharing.css";
import { Ban, Bell, CircleCheck, CircleSlash, Hand, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { GrantVerdictFragment, LeftOutRecordsFragment, Outcome } from "../api/generated";
import type { Live } from "../api/useLive";
import { Problem } from "../components/Feedback";
import { NothingToRead } from "../reading/NothingToRead";
import { capitalise, formatSome, nameRecord } from "../text/format";
import { text } from "../text/strings";
import { describePeriod } from "./wording";

export type Preview = Live<GrantVerdictFragment & { until: string }>;

export const passes = ({ data, pending }: Preview) => !pending && !!data && data.outcome !== "REFUSED";

export const onlyAsks = ({ data }: Preview) =>
  data?.outcome === "ASKS_PATIENT" && data.records.every(({ outcome }) => outcome === "ASKS_PATIENT");

const looks: Record<Outcome, { tone: string; icon: LucideIcon }> = {
  STARTS: { tone: "good", icon: CircleCheck },
  STARTS_AND_TELLS_PATIENT: { tone: "good", icon: Bell },
  ASKS_PATIENT: { tone: "wait", icon: Hand },
  REFUSED: { tone: "bad", icon: Ban },
};

/** Quotes each name, since it has a comma before its date. */
const listSome = (names: string[]) => formatSome(names.map(text.common.quoted));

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
  reach,
  until,
}: GrantVerdictFragment & { until?: string }) {
  const refused = outcome === "REFUSED";
  const givesNothing = reach?.recordsIfApproved === 0 && records.length > 0;
  const { tone, icon: Icon } = givesNothing ? { tone: "wait", icon: CircleSlash } : looks[outcome];
  const reasons = policies.length > 0 ? policies.map((policy) => policy.sentence) : [summary];
  const leftOut = new Set(reach?.leftOut.flatMap((group) => group.records.map(({ id }) => id)));
  const given = records.flatMap(({ record }) =>
    leftOut.has(record.id) ? [] : [{ ...record, name: nameRecord(record) }],
  );
  return (
    <>
      <div className="callout" data-tone={tone}>
        <Icon aria-hidden />
        <div>
          <strong>{refused ? text.share.refused : summary}</strong>
          {refused && reasons.map((sentence) => <p key={sentence}>{capitalise(sentence)}</p>)}
          {given.length > 0 && given.length + leftOut.size > 1 && (
            <p className="muted">{listSome(given.map(({ name }) => name))}</p>
          )}
          {!refused && until && <p className="muted">{describePeriod(reach?.startsAt, until)}</p>}
        </div>
      </div>
      <LeftOut groups={reach?.leftOut ?? []} />
      <NothingToRead records={given} deidentified={deidentified} />
    </>
  );
}

/** The records that a share would open to nobody, by reason. */
export function LeftOut({ groups }: { groups: LeftOutRecordsFragment[] }) {
  return groups.map(({ reason, records }) => (
    <div key={reason} className="callout" data-tone="wait">
      <CircleSlash aria-hidden />
      <div>
        <strong>{text.share.leftOut(records.length)}</strong>
        <p>{reason}</p>
        <p className="muted">{listSome(records.map(nameRecord))}</p>
      </div>
    </div>
  ));
}
