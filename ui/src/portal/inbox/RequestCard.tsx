import { Check, Clock, UsersRound } from "lucide-react";
import { lazy, Suspense, useId, useState } from "react";
import { useNow } from "../../api/clock";
import type { RequestFragment } from "../../api/generated";
import { ApiError, isOutage } from "../../api/http";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Problem } from "../../components/Feedback";
import { NodeMark } from "../../components/NodeLabel";
import { toast } from "../../components/Toasts";
import { GrantorFact, PurposeFact, RecordsFact } from "../../sharing/GrantFacts";
import { granteeDetail, granteeName } from "../../sharing/wording";
import { useViewer } from "../../shell/viewer";
import { formatLength, formatList, formatMoment, nameRecord } from "../../text/format";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";
import { Callout } from "../controls/Callout";
import { sendAnswer } from "./answers";
import { describePresentAccess } from "./presentAccess";
import { AlsoFact, question, TeamFact } from "./teamRequest";

const SomeRecordsSheet = lazy(() => import("./SomeRecordsSheet"));
const Plan = lazy(() => import("../../collab/Plan"));
const words = portalText.requests;

interface Props {
  request: RequestFragment;
  /** What staff said when they recorded consent in the patient's place. */
  witnessed?: { summary: string; reason: string | null };
}

export function RequestCard({ request, witnessed }: Props) {
  const { id, grant, records, approvable, refusal } = request;
  const [choosing, setChoosing] = useState(false);
  const { run, busy, error } = useAction();
  const { person } = useViewer();
  const now = useNow();
  const titleId = useId();
  const [only] = records.length === 1 ? records : [];
  const what = only ? words.quoted(nameRecord(only)) : text.common.records(records.length);
  const holders = new Set(records.flatMap(({ holder }) => (holder ? [holder.name] : [])));
  const start = Math.max(now, Date.parse(grant.from));
  const length = formatLength(Date.parse(grant.until) - start);
  const until = formatMoment(grant.until);
  const witnessedUntil = grant.records.find((granted) => granted.witnessedUntil)?.witnessedUntil;
  const runsOn = describePresentAccess(
    grant.share,
    records.map((record) => record.id),
  );

  async function answer(approve: boolean) {
    // Naming the records keeps the answer to what this card showed.
    const named = approve ? approvable : records.map((record) => record.id);
    try {
      toast(await sendAnswer({ id, approve, records: named }));
    } catch (failure) {
      // A request that turns out not to be open leaves the screen, and would take the reason with it.
      if (failure instanceof ApiError && !isOutage(failure)) toast(failure.message);
      else throw failure;
    }
  }

  return (
    <article className="card request stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{question(request, what)}</h3>
      {witnessedUntil && (
        <Callout tone="wait" icon={UsersRound} title={words.witnessed}>
          {witnessed && <p>{witnessed.summary}</p>}
          {witnessed?.reason && <p>{words.quoted(witnessed.reason)}</p>}
          <p>{words.witnessedUntil(formatMoment(witnessedUntil))}</p>
        </Callout>
      )}
      {grant.extends && !witnessedUntil && runsOn && (
        <Callout tone="info" icon={Clock} title={words.extension}>
          <p>
            {words.onlyAddedTime} {runsOn}
          </p>
        </Callout>
      )}
      <Facts>
        <Fact label={text.grants.patient}>{grant.patient?.id !== person?.id && grant.patient?.name}</Fact>
        <GrantorFact label={words.whoAsks} grant={grant} />
        {grant.collaboration ? (
          <TeamFact grant={grant} />
        ) : (
          <Fact label={words.whoSees} note={granteeDetail(grant)}>
            {granteeName(grant)} <NodeMark node={grant.grantee} />
          </Fact>
        )}
        <RecordsFact records={records} />
        {grant.collaboration && <AlsoFact request={request} />}
        <Fact label={words.heldBy}>{formatList([...holders])}</Fact>
        <PurposeFact grant={grant} />
        <Fact
          label={text.grants.howLong}
          note={start > now ? text.time.between(formatMoment(start), until) : text.time.until(until)}
        >
          {grant.collaboration ? text.team.atMost(length) : length}
        </Fact>
      </Facts>
      {grant.collaboration && (
        <details>
          <summary className="board-link">{words.steps}</summary>
          <Suspense>
            <Plan id={grant.collaboration.id} />
          </Suspense>
        </details>
      )}
      {refusal && <p className="muted">{words.notApprovable(records.length - approvable.length, refusal)}</p>}
      <Problem error={error} />
      <div className="actions">
        <Button busy={busy} onPress={() => run(() => answer(false))}>
          {words.decline}
        </Button>
        {approvable.length > 0 && (
          <Button look="primary" icon={Check} busy={busy} onPress={() => run(() => answer(true))}>
            {refusal ? words.approveSome(approvable.length) : words.approve}
          </Button>
        )}
      </div>
      {approvable.length > 1 && (
        <Button look="quiet" small onPress={() => setChoosing(true)}>
          {words.onlySome}
        </Button>
      )}
      <Suspense>
        {choosing && <SomeRecordsSheet request={request} onClose={() => setChoosing(false)} />}
      </Suspense>
    </article>
  );
}
