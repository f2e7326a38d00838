import { Smartphone, Ticket, TriangleAlert } from "lucide-react";
import { useId, useState } from "react";
import { AuthenticatorSheets, type Start, startAuthenticator } from "../../account/security/authenticator";
import { PortalPassesDocument, type PortalPassFragment, PortalRevokePassDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Loaded, Problem } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { toast } from "../../components/Toasts";
import { isOver, stateTones } from "../../sharing/wording";
import { formatMoment, nameRecord } from "../../text/format";
import { portalText } from "../../text/portal";
import { passText } from "../../text/portalPass";
import { text } from "../../text/strings";
import { Titles } from "../access/Titles";
import { ActionSheet } from "../controls/ActionSheet";
import { Callout } from "../controls/Callout";
import { NewPassSheet } from "./NewPassSheet";

const app = passText.authenticator;

export default function Passes() {
  const { first, grow } = useGrowingList(10);
  const live = useQuery(PortalPassesDocument, { first });
  const [sheet, setSheet] = useState<"pass" | { start: Start }>();
  const { run, busy, error } = useAction();
  const close = () => setSheet(undefined);

  return (
    <>
      <p className="muted">{passText.intro}</p>
      <Callout tone="wait" icon={TriangleAlert} title={passText.noBlocks}>
        <p>{passText.noBlocksHint}</p>
      </Callout>
      <Loaded live={live}>
        {({ me, visitPasses }) =>
          me.hasSecondFactor ? (
            <>
              <div className="portal-tools">
                <Button look="primary" icon={Ticket} onPress={() => setSheet("pass")}>
                  {passText.make}
                </Button>
              </div>
              <Section title={passText.list}>
                {visitPasses.totalCount === 0 && <p className="muted">{passText.none}</p>}
                {visitPasses.nodes.map((pass) => (
                  <PassCard key={pass.id} pass={pass} />
                ))}
                <ShowMore page={visitPasses} onPress={grow} />
              </Section>
              <Button look="quiet" small onPress={() => setSheet({ start: "code" })}>
                {app.replace}
              </Button>
            </>
          ) : (
            <section className="card stack">
              <h2>{app.needed}</h2>
              <p className="muted">{app.neededHint}</p>
              <Button
                look="primary"
                icon={Smartphone}
                busy={busy}
                onPress={() => run(async () => setSheet({ start: await startAuthenticator() }))}
              >
                {app.setUp}
              </Button>
              <Problem error={error} />
            </section>
          )
        }
      </Loaded>
      {sheet === "pass" && <NewPassSheet onClose={close} />}
      {typeof sheet === "object" && (
        <AuthenticatorSheets
          start={sheet.start}
          onDone={(message) => {
            toast(message);
            close();
          }}
          onClose={close}
        />
      )}
    </>
  );
}

function PassCard({ pass: { id, state, bearer, until, records } }: { pass: PortalPassFragment }) {
  const [revoking, setRevoking] = useState(false);
  const titleId = useId();
  return (
    <article className="card stack portal-visit" aria-labelledby={titleId}>
      <div className="naming">
        <h3 id={titleId}>{bearer ? passText.usedBy(bearer) : passText.unused}</h3>
        {bearer && <span>{passText.unchecked}</span>}
      </div>
      <Facts>
        <Titles
          label={text.grants.what}
          titles={records.map((record) => portalText.requests.quoted(nameRecord(record)))}
        />
        <Fact label={text.grants.howLong}>{state !== "REVOKED" && text.time.until(formatMoment(until))}</Fact>
      </Facts>
      <div className="row spread">
        <span className="badge" data-tone={stateTones[state]}>
          {passText.states[state] ?? text.grants.states[state]}
        </span>
        {!isOver(state) && (
          <Button small onPress={() => setRevoking(true)}>
            {text.grants.revoke}
          </Button>
        )}
      </div>
      {revoking && (
        <ActionSheet
          title={passText.revokeTitle}
          confirm={passText.revoke}
          danger
          action={() => mutate(PortalRevokePassDocument, { id })}
          done={({ revokeVisitPass }) =>
            revokeVisitPass.state === "REVOKED" ? passText.revoked : passText.endedAlready
          }
          onClose={() => setRevoking(false)}
        >
          <p>{passText.revokeBody}</p>
        </ActionSheet>
      )}
    </article>
  );
}
