import { KeyRound } from "lucide-react";
import { Empty } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { amendRoute } from "../../route";
import { routeToPage } from "../../shell/pages";
import { accountsText, adminText } from "../../text/admin";
import { NodeField, PEOPLE } from "../parts/NodeField";
import { Page } from "../parts/Page";
import { useParam } from "../parts/params";
import { AccountCard } from "./AccountCard";
import { useInvitations } from "./useInvitations";

export function AccountsPage() {
  const chosen = useParam("person");
  const invitations = useInvitations();
  const underWay = invitations.filter(({ person, stage }) => stage !== "turnedDown" && person.id !== chosen);

  return (
    <Page name="accounts" intro={accountsText.intro}>
      <NodeField
        label={adminText.person}
        kinds={PEOPLE}
        value={chosen}
        onChange={(person) => amendRoute({ person })}
      />
      {chosen ? (
        <AccountCard
          key={chosen}
          id={chosen}
          proposal={invitations.find(({ person }) => person.id === chosen)}
        />
      ) : (
        <Empty icon={KeyRound} title={accountsText.choose} hint={accountsText.chooseHint} />
      )}
      {underWay.length > 0 && (
        <Section title={accountsText.underWay}>
          <ul className="admin-list">
            {underWay.map(({ person, stage }) => (
              <li key={person.id}>
                <a className="row" href={routeToPage("accounts", { person: person.id })}>
                  <NodeLabel node={person} />
                </a>
                <span className="badge" data-tone={stage === "confirmed" ? "good" : "wait"}>
                  {accountsText[stage]}
                </span>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </Page>
  );
}
