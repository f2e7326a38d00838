import { HeartHandshake, Plus } from "lucide-react";
import { useState } from "react";
import { InvitationSheet } from "../../account/InvitationSheet";
import { PortalInviteDocument, type PortalLinkFragment, PortalLinksDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useAction } from "../../api/useAction";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded, Problem } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { dotted, formatMoment } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { settingsText } from "../../text/portalSettings";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { AddAgentSheet, CeilingSheet } from "./agentSheets";
import { EndLinkSheet } from "./EndLinkSheet";

const words = settingsText.agents;

type Invitation = { name: string; path: string; until: string };

export default function Agents() {
  const { patient, own } = useChart();
  const live = useQuery(PortalLinksDocument, { node: patient.id, relation: "actsFor" });
  const [adding, setAdding] = useState(false);
  // The link is shown once, so it is kept out of the list, which a failed refresh takes away.
  const [invitation, setInvitation] = useState<Invitation>();
  const links = live.data?.links.nodes.filter(({ target }) => target === patient.id) ?? [];

  return (
    <>
      <p className="muted">{own ? words.intro : words.introForAgent}</p>
      {own && (
        <div className="portal-tools">
          <Button look="primary" icon={Plus} onPress={() => setAdding(true)}>
            {words.add}
          </Button>
        </div>
      )}
      <Loaded live={live}>
        {() => (
          <>
            {links.length === 0 && <Empty icon={HeartHandshake} title={words.none} hint={words.noneHint} />}
            <ul className="card portal-list">
              {links.map((link) => (
                <Agent key={link.id} link={link} onInvited={setInvitation} />
              ))}
            </ul>
          </>
        )}
      </Loaded>
      {own && links.length > 0 && <p className="muted small">{words.needsAccount}</p>}
      {invitation && <InvitationSheet {...invitation} onClose={() => setInvitation(undefined)} />}
      {adding && (
        <AddAgentSheet agents={links.map(({ source }) => source)} onClose={() => setAdding(false)} />
      )}
    </>
  );
}

interface AgentProps {
  link: PortalLinkFragment;
  onInvited(invitation: Invitation): void;
}

function Agent({ link: { id, sourceNode: agent, agency, until }, onInvited }: AgentProps) {
  const { own } = useChart();
  const [sheet, setSheet] = useState<"ceiling" | "remove">();
  const close = () => setSheet(undefined);
  if (!agent || !agency) return null;
  const account = agent.__typename === "Person" ? agent.account : null;
  const reach = agency.indirect
    ? words.indirect
    : words.seesUpTo(recordsText.sensitivity.levels[agency.ceiling].label);

  return (
    <li className="stack tight">
      <div className="row">
        <NodeLabel
          node={agent}
          detail={dotted(
            agency.guardian ? words.guardian : "",
            reach,
            until && text.time.until(formatMoment(until)),
          )}
        />
      </div>
      {!agency.confirmed && (
        <p>
          <span className="badge" data-tone="wait">
            {words.unconfirmed}
          </span>
        </p>
      )}
      {own && (
        <div className="portal-row-actions">
          {!agency.indirect && (
            <Button small onPress={() => setSheet("ceiling")}>
              {words.changeCeiling}
            </Button>
          )}
          <Button small aria-label={settingsText.removeNamed(agent.name)} onPress={() => setSheet("remove")}>
            {settingsText.remove}
          </Button>
          {account?.invitable && <InviteButton agent={agent} onInvited={onInvited} />}
          {account?.exists && <p className="muted small">{words.hasAccount}</p>}
        </div>
      )}
      {sheet === "ceiling" && (
        <CeilingSheet link={id} agent={agent} current={agency.ceiling} onClose={close} />
      )}
      {sheet === "remove" && <EndLinkSheet link={id} name={agent.name} onClose={close} />}
    </li>
  );
}

function InviteButton({ agent, onInvited }: { agent: Named; onInvited(invitation: Invitation): void }) {
  const { run, busy, error } = useAction();
  const invite = async () =>
    onInvited({ name: agent.name, ...(await mutate(PortalInviteDocument, { person: agent.id })).invite });
  return (
    <>
      <Button small busy={busy} aria-label={words.inviteTitle(agent.name)} onPress={() => run(invite)}>
        {words.invite}
      </Button>
      <Problem error={error} />
    </>
  );
}
