import { Check, CircleCheck } from "lucide-react";
import { useId } from "react";
import { useNow } from "../api/clock";
import { AnswerRequestDocument, type ConsentRequestsQuery, type RequestFragment } from "../api/generated";
import { mutate } from "../api/graphql";
import { useAction } from "../api/useAction";
import type { Live } from "../api/useLive";
import { Button } from "../components/Button";
import { Fact, Facts } from "../components/Facts";
import { Empty, Loaded, Problem } from "../components/Feedback";
import { Section } from "../components/Section";
import { ShowMore } from "../components/ShowMore";
import { toast } from "../components/Toasts";
import { GrantorFact, PurposeFact, RecordsFact } from "../sharing/GrantFacts";
import { granteeDetail, granteeName } from "../sharing/wording";
import { useViewer } from "../shell/viewer";
import { formatLength, formatList, formatMoment } from "../text/format";
import { text } from "../text/strings";

export function Requests({ live, onShowMore }: { live: Live<ConsentRequestsQuery>; onShowMore(): void }) {
  return (
    <Section title={text.portal.requests}>
      <Loaded live={live}>
        {({ consentRequests }) => (
          <>
            {consentRequests.totalCount === 0 && (
              <div className="card">
                <Empty icon={CircleCheck} title={text.portal.noRequests} hint={text.portal.noRequestsHint} />
              </div>
            )}
            {consentRequests.nodes.map((request) => (
              <RequestCard key={request.id} request={request} />
            ))}
            <ShowMore page={consentRequests} onPress={onShowMore} />
          </>
        )}
      </Loaded>
    </Section>
  );
}

function RequestCard({ request: { id, grant, records } }: { request: RequestFragment }) {
  const { run, busy, error } = useAction();
  const { person } = useViewer();
  const now = useNow();
  const titleId = useId();
  const [only] = records.length === 1 ? records : [];
  const what = only ? text.portal.quoted(only.name) : text.common.records(records.length);
  const holders = new Set(records.flatMap(({ holder }) => (holder ? [holder.name] : [])));
  const start = Math.max(now, Date.parse(grant.from));
  const until = formatMoment(grant.until);

  async function answer(approve: boolean) {
    // Naming the records keeps the answer to what this card showed.
    await mutate(AnswerRequestDocument, { id, approve, records: records.map((record) => record.id) });
    toast(approve ? text.portal.approved : text.portal.declined);
  }

  return (
    <article className="card request stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{text.portal.requestTitle(granteeName(grant), what)}</h3>
      <Facts>
        <Fact label={text.grants.patient}>{grant.patient?.id !== person?.id && grant.patient?.name}</Fact>
        <GrantorFact label={text.portal.whoAsks} grant={grant} />
        <Fact label={text.portal.whoSees} note={granteeDetail(grant)}>
          {granteeName(grant)}
        </Fact>
        <RecordsFact records={records} />
        <Fact label={text.portal.heldBy}>{formatList([...holders])}</Fact>
        <PurposeFact grant={grant} />
        <Fact
          label={text.grants.howLong}
          note={start > now ? text.time.between(formatMoment(start), until) : text.time.until(until)}
        >
          {formatLength(Date.parse(grant.until) - start)}
        </Fact>
      </Facts>
      <Problem error={error} />
      <div className="actions">
        <Button busy={busy} onPress={() => run(() => answer(false))}>
          {text.portal.decline}
        </Button>
        <Button look="primary" icon={Check} busy={busy} onPress={() => run(() => answer(true))}>
          {text.portal.approve}
        </Button>
      </div>
    </article>
  );
}
