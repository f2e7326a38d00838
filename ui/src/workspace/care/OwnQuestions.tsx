import {
  OwnAccessRequestsDocument,
  type OwnAccessRequestsQuery,
  OwnWitnessQuestionsDocument,
  type SentRequestState,
} from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Fact, Facts } from "../../components/Facts";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { labelOf, useViewer } from "../../shell/viewer";
import { care } from "../../text/care";
import { capitalise, dotted, formatMoment } from "../../text/format";
import { routeToView } from "../view";
import { WithdrawButton } from "./WithdrawButton";

type SentRequest = OwnAccessRequestsQuery["sentRequests"]["nodes"][number];

const words = care.request;

const tones: Record<SentRequestState, string> = {
  WAITING: "wait",
  GRANTED: "good",
  TURNED_DOWN: "bad",
  NOT_GRANTED: "neutral",
  AT_PARTNER: "neutral",
};

function hintOf({ state, until }: SentRequest): string | undefined {
  if (state === "WAITING") return words.waitsUntil(formatMoment(until));
  if (state === "NOT_GRANTED") return words.notGranted;
  return state === "AT_PARTNER" ? words.atPartner : undefined;
}

/** The viewer's requests for access. The section is left out while there are none. */
export function OwnRequests() {
  const { first, grow } = useGrowingList(5);
  const { purposes } = useViewer().vocabulary;
  const page = useQuery(OwnAccessRequestsDocument, { first }).data?.sentRequests;
  if (!page?.totalCount) return null;
  return (
    <Section title={words.own}>
      <ul className="stack tight">
        {page.nodes.map((request) => (
          <li key={request.id} className="card stack tight">
            <p className="row spread">
              <strong>{words.patient(request.number)}</strong>
              <span className="badge" data-tone={tones[request.state]}>
                {words.states[request.state]}
              </span>
            </p>
            {request.patient && (
              <a href={routeToView({ focus: request.patient.id })}>{request.patient.name}</a>
            )}
            {hintOf(request) && <p className="small">{hintOf(request)}</p>}
            <p className="muted small">
              {dotted(capitalise(labelOf(purposes, request.purpose)), formatMoment(request.from))}
            </p>
          </li>
        ))}
      </ul>
      <ShowMore page={page} onPress={grow} />
    </Section>
  );
}

/** What the viewer has asked witnesses to confirm. The section is left out while there is nothing. */
export function OwnWitnessQuestions() {
  const cases = useQuery(OwnWitnessQuestionsDocument, {}).data?.cases.nodes ?? [];
  const own = cases.filter(({ withdrawable }) => withdrawable);
  if (own.length === 0) return null;
  return (
    <Section title={care.witness.own}>
      {own.map(({ id, summary, until }) => (
        <div key={id} className="card stack">
          <p>{summary}</p>
          <Facts>
            <Fact label={care.inbox.lapses}>{until && formatMoment(until)}</Fact>
          </Facts>
          <div className="actions">
            <WithdrawButton small id={id} summary={summary} />
          </div>
        </div>
      ))}
    </Section>
  );
}
