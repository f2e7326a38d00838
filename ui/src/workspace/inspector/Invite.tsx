import { UserPlus } from "lucide-react";
import { useState } from "react";
import { InvitationSheet } from "../../account/InvitationSheet";
import { AdminAccountDocument, AdminInviteDocument, type AdminInviteMutation } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useAction } from "../../api/useAction";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { routeToPage } from "../../shell/pages";
import { invitationsText } from "../../text/invitations";
import { text } from "../../text/workspace";

/** Invites someone who has no account. Resetting one is left to the Accounts page. */
export function Invite({ person }: { person: Named }) {
  const [invitation, setInvitation] = useState<AdminInviteMutation["invite"]>();
  const { data, pending } = useQuery(AdminAccountDocument, { id: person.id });
  const account = !pending && data?.node?.__typename === "Person" ? data.node.account : null;
  const { run, busy, error } = useAction();

  async function invite() {
    setInvitation((await mutate(AdminInviteDocument, { person: person.id, reset: false })).invite);
  }

  return (
    <>
      {account?.exists && (
        <p className="muted">
          {invitationsText.hasAccount}{" "}
          <a href={routeToPage("accounts", { person: person.id })}>{invitationsText.manage}</a>
        </p>
      )}
      {account?.exists === false && (
        <>
          <Button look="primary" icon={UserPlus} busy={busy} onPress={() => run(invite)}>
            {text.invite.action}
          </Button>
          <p className="muted">{invitationsText.hint}</p>
        </>
      )}
      <Problem error={error} />
      {invitation && (
        <InvitationSheet name={person.name} {...invitation} onClose={() => setInvitation(undefined)} />
      )}
    </>
  );
}
