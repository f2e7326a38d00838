import { type ReactNode, useId } from "react";
import { useNow } from "../../api/clock";
import {
  type AdminCaseFragment,
  AdminCasesDocument,
  type CaseKind,
  type CaseState,
} from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Fact, Facts } from "../../components/Facts";
import { Loaded } from "../../components/Feedback";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { reviewKinds } from "../../shell/pages";
import { adminText, casesText, reviewsText } from "../../text/admin";
import { formatLength, formatMoment, MINUTE } from "../../text/format";
import { answersTo } from "./answers";

export type Case = AdminCaseFragment;

const tones: Record<CaseState, string> = {
  OPEN: "wait",
  ACCEPTED: "good",
  REJECTED: "bad",
  LAPSED: "neutral",
};

export function statesOf(kind: CaseKind): Record<CaseState, string> {
  if (kind === "IMPORTED_CONSENT") return casesText.followUps;
  if (kind === "MISFILED") return casesText.corrections;
  return reviewKinds.includes(kind) ? casesText.verdicts : casesText.states;
}

interface Props {
  kinds: CaseKind[];
  open: boolean;
  forMe?: boolean;
  empty: ReactNode;
  /** The buttons of a case. */
  children(item: Case): ReactNode;
}

export function CaseList({ kinds, open, forMe = false, empty, children }: Props) {
  const { first, grow } = useGrowingList(20);
  return (
    <Loaded live={useQuery(AdminCasesDocument, { kinds, open, forMe, first })}>
      {({ cases }) => (
        <div className="stack">
          {cases.totalCount === 0 && empty}
          {cases.nodes.map((item) => (
            <CaseCard key={item.id} item={item}>
              {children(item)}
            </CaseCard>
          ))}
          <ShowMore page={cases} onPress={grow} />
        </div>
      )}
    </Loaded>
  );
}

export function CaseCard({ item, children }: { item: Case; children: ReactNode }) {
  const titleId = useId();
  const { title = casesText.kinds[item.kind], states } = answersTo(item);
  // Where nobody proposed anything, a no finds no fault with anyone.
  const harmless =
    item.state === "REJECTED" && (states || item.kind === "IMPORTED_CONSENT" || item.kind === "MISFILED");
  return (
    <article className="card stack" aria-labelledby={titleId}>
      <div className="row spread">
        <h2 id={titleId}>{title}</h2>
        <span className="badge" data-tone={harmless ? "neutral" : tones[item.state]}>
          {item.withdrawn ? casesText.withdrawn : (states ?? statesOf(item.kind))[item.state]}
        </span>
      </div>
      <CaseFacts item={item} />
      <div className="admin-buttons">{children}</div>
    </article>
  );
}

export function CaseFacts({ item }: { item: Case }) {
  return (
    <>
      <p>{item.summary}</p>
      <Facts>
        <Fact label={adminText.reason}>{item.reason}</Fact>
        <Fact label={casesText.when}>{formatMoment(item.from)}</Fact>
        {item.emergencyUntil && <EmergencyEnd from={item.from} until={item.emergencyUntil} />}
        <Fact label={casesText.lapses}>
          {item.state === "OPEN" && item.until && formatMoment(item.until)}
        </Fact>
        <Fact label={casesText.outcome} note={item.settled && formatMoment(item.settled)}>
          {item.outcome}
        </Fact>
        <Fact label={casesText.note}>{item.note}</Fact>
      </Facts>
    </>
  );
}

function EmergencyEnd({ from, until }: { from: string; until: string }) {
  const over = useNow() >= Date.parse(until);
  const lasted = Date.parse(until) - Date.parse(from);
  const length = lasted < MINUTE ? reviewsText.seconds(Math.floor(lasted / 1000)) : formatLength(lasted);
  return (
    <Fact label={reviewsText.ended} note={reviewsText.lasted(length)}>
      {over && formatMoment(until)}
    </Fact>
  );
}
