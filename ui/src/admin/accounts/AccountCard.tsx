import { useState } from "react";
import { InvitationSheet } from "../../account/InvitationSheet";
import {
  AccountSingleSignOnDocument,
  AccountUnbindDocument,
  AdminAccountDocument,
  AdminInviteDocument,
  type AdminInviteMutation,
  AdminProposeInvitationDocument,
  AdminSetDisabledDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useAction } from "../../api/useAction";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Loaded, Problem } from "../../components/Feedback";
import { toast } from "../../components/Toasts";
import { useViewer } from "../../shell/viewer";
import { accountsText } from "../../text/admin";
import { invitationsText } from "../../text/invitations";
import { securityText } from "../../text/security";
import { Callout } from "../parts/Callout";
import { FormSheet } from "../parts/FormSheet";
import { ProposalSheet } from "../parts/ProposalSheet";
import type { Invitation } from "./useInvitations";

interface LinkWish {
  name: string;
  reset: boolean;
}

export function AccountCard({ id, proposal }: { id: string; proposal: Invitation | undefined }) {
  const live = useQuery(AdminAccountDocument, { id });
  // Kept out here, since a failed refresh must not take away a link that is shown only once.
  const [made, setMade] = useState<{ name: string; link: AdminInviteMutation["invite"] }>();
  // So is the wish for one: after a lost reply, only a second try brings the link that used up the confirmation.
  const [wanted, setWanted] = useState<LinkWish>();
  const { run, busy, error } = useAction();

  function makeLink(wish: LinkWish) {
    setWanted(wish);
    void run(async () => {
      const { invite } = await mutate(AdminInviteDocument, { person: id, reset: wish.reset });
      setMade({ name: wish.name, link: invite });
    });
  }

  return (
    <>
      <Loaded live={live}>
        {({ node }) =>
          node?.__typename === "Person" && node.account ? (
            <Account
              person={node}
              account={node.account}
              proposal={proposal}
              makingLink={busy}
              onMakeLink={(reset) => makeLink({ name: node.name, reset })}
            />
          ) : (
            <Callout tone="info">{accountsText.notManaged}</Callout>
          )
        }
      </Loaded>
      <Problem error={error} onRetry={wanted && (() => makeLink(wanted))} />
      {made && <InvitationSheet name={made.name} {...made.link} onClose={() => setMade(undefined)} />}
    </>
  );
}

interface Props {
  person: Named;
  account: { exists: boolean; username: string | null; disabled: boolean; invitable: boolean };
  proposal: Invitation | undefined;
  makingLink: boolean;
  onMakeLink(reset: boolean): void;
}

function Account({ person, account, proposal, makingLink, onMakeLink }: Props) {
  const { exists, username, disabled, invitable } = account;
  const viewer = useViewer();
  const [sheet, setSheet] = useState<"propose" | "reset" | "disable" | "unbind">();
  const bound = useQuery(AccountSingleSignOnDocument, { id: person.id }).data?.node;
  const singleSignOn = bound?.__typename === "Person" && bound.account?.singleSignOn;
  const { run, busy, error } = useAction();
  const close = () => setSheet(undefined);
  const setDisabled = (off: boolean) =>
    mutate(AdminSetDisabledDocument, { person: person.id, disabled: off });
  const getLink = () => (exists ? setSheet("reset") : onMakeLink(false));
  const enable = () => run(() => setDisabled(false).then(() => toast(accountsText.enabledToast)));
  const status = disabled ? "disabled" : username || singleSignOn ? "active" : "none";
  const inviteLabel = exists ? accountsText.reset : accountsText.invite;

  return (
    <section className="card stack" aria-label={accountsText.account}>
      <Facts>
        <Fact label={accountsText.status}>
          <span className="badge" data-tone={{ disabled: "bad", active: "good", none: "neutral" }[status]}>
            {accountsText[status]}
          </span>
        </Fact>
        <Fact label={accountsText.username}>{username}</Fact>
        <Fact label={securityText.signOn.title}>{singleSignOn && securityText.signOn.connected}</Fact>
      </Facts>
      {proposal && !disabled && <Progress {...proposal} />}
      <Problem error={error} />
      <div className="admin-buttons">
        {!disabled && (invitable || proposal?.stage !== "waiting") && (
          <Button look="primary" busy={makingLink} onPress={invitable ? getLink : () => setSheet("propose")}>
            {invitable && !viewer.operator ? accountsText.getLink : inviteLabel}
          </Button>
        )}
        {singleSignOn && (
          <Button onPress={() => setSheet("unbind")}>{securityText.signOn.disconnectTitle}</Button>
        )}
        {person.id !== viewer.person?.id && (
          <Button busy={busy} onPress={disabled ? enable : () => setSheet("disable")}>
            {disabled ? accountsText.enable : accountsText.disable}
          </Button>
        )}
      </div>
      {sheet === "propose" && (
        <ProposalSheet
          title={accountsText.proposeTitle(person.name, exists)}
          intro={accountsText.proposeIntro}
          onPropose={(reason) => mutate(AdminProposeInvitationDocument, { person: person.id, reason })}
          onClose={close}
        >
          {exists && <Callout tone="wait">{invitationsText.reset(person.name)}</Callout>}
        </ProposalSheet>
      )}
      {sheet === "reset" && (
        <FormSheet
          title={accountsText.proposeTitle(person.name, true)}
          confirm={accountsText.makeResetLink}
          danger
          onSubmit={() => onMakeLink(true)}
          onClose={close}
        >
          <p>{invitationsText.reset(person.name)}</p>
          <p className="muted">{invitationsText.told}</p>
        </FormSheet>
      )}
      {sheet === "unbind" && (
        <FormSheet
          title={securityText.signOn.disconnectTitle}
          confirm={securityText.signOn.disconnect}
          done={securityText.signOn.disconnected}
          danger
          onSubmit={() => mutate(AccountUnbindDocument, { person: person.id })}
          onClose={close}
        >
          <p>{securityText.signOn.unbindHint(person.name)}</p>
        </FormSheet>
      )}
      {sheet === "disable" && (
        <FormSheet
          title={accountsText.disableTitle(person.name)}
          confirm={accountsText.disable}
          done={accountsText.disabledToast}
          danger
          onSubmit={() => setDisabled(true)}
          onClose={close}
        >
          <p>{accountsText.disableBody}</p>
        </FormSheet>
      )}
    </section>
  );
}

const tones = { waiting: "wait", confirmed: "good", turnedDown: "bad" } as const;

function Progress({ stage, verdict }: Invitation) {
  const detail = {
    waiting: accountsText.proposeIntro,
    confirmed: accountsText.confirmedHint,
    turnedDown: verdict,
  };
  return (
    <Callout tone={tones[stage]} title={accountsText[stage]}>
      <p>{detail[stage]}</p>
    </Callout>
  );
}
