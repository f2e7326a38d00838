import { CircleCheck, HeartHandshake, Merge, Siren } from "lucide-react";
import { type PortalInboxQuery, PortalNewRecordsDocument } from "../../api/generated";
import { type Live, useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded } from "../../components/Feedback";
import { Notices } from "../../components/Notices";
import { Section } from "../../components/Section";
import { ShowMore } from "../../components/ShowMore";
import { navigate } from "../../route";
import { portalText } from "../../text/portal";
import { type Represented, useChart, usePortalRoutes } from "../chart";
import { Callout } from "../controls/Callout";
import { emergency } from "../pages";
import { AccessRequestCard } from "./AccessRequestCard";
import { NewRecordsPrompt } from "./NewRecordsPrompt";
import { RequestCard } from "./RequestCard";

const NAMED_IN_PROMPT = 2;

interface RequestsProps {
  /** Of everyone whom the reader acts for, so that none is missed. */
  requests: Live<PortalInboxQuery>;
  onShowMore(): void;
}

interface Props extends RequestsProps {
  patient: Represented | undefined;
  canBreakGlass: boolean;
  mergedAway: string | null;
}

export function Inbox({ patient, canBreakGlass, mergedAway, ...requests }: Props) {
  const { nobody, nobodyHint } = portalText.actingFor;
  return (
    <>
      {mergedAway && (
        <Callout tone="info" icon={Merge} title={portalText.mergedAway}>
          <p>{mergedAway}</p>
        </Callout>
      )}
      {canBreakGlass && <EmergencyCard />}
      {patient && <Requests {...requests} />}
      {!patient && !canBreakGlass && !mergedAway && (
        <Empty icon={HeartHandshake} title={nobody} hint={nobodyHint} />
      )}
      <Notices except={mergedAway} />
    </>
  );
}

function EmergencyCard() {
  const routes = usePortalRoutes();
  return (
    <section className="card stack">
      <h2>{portalText.emergency.title}</h2>
      <p className="muted">{portalText.emergency.hint}</p>
      <Button icon={Siren} onPress={() => navigate(routes.to(emergency.path))}>
        {emergency.title}
      </Button>
    </section>
  );
}

function Requests({ requests, onShowMore }: RequestsProps) {
  const { patient } = useChart();
  const words = portalText.requests;
  const undecided = useQuery(PortalNewRecordsDocument, { patient: patient.id, first: NAMED_IN_PROMPT });

  return (
    <Section title={words.title}>
      <Loaded live={requests}>
        {({ consentRequests, accessRequests, witnessed }) => (
          <>
            {consentRequests.nodes.map((request) => (
              <RequestCard
                key={request.id}
                request={request}
                witnessed={witnessed.nodes.find(
                  ({ state, grant }) => state === "ACCEPTED" && grant?.id === request.grant.id,
                )}
              />
            ))}
            <ShowMore page={consentRequests} onPress={onShowMore} />
            {accessRequests.nodes.map((request) => (
              <AccessRequestCard key={request.id} request={request} />
            ))}
            <ShowMore page={accessRequests} onPress={onShowMore} />
            <Loaded live={undecided}>
              {({ undecidedRecords }) =>
                undecidedRecords.totalCount > 0 ? (
                  <NewRecordsPrompt records={undecidedRecords} />
                ) : (
                  consentRequests.totalCount + accessRequests.totalCount === 0 && (
                    <div className="card">
                      <Empty icon={CircleCheck} title={words.none} hint={words.noneHint} />
                    </div>
                  )
                )
              }
            </Loaded>
          </>
        )}
      </Loaded>
    </Section>
  );
}
