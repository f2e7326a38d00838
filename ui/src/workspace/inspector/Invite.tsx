import { UserPlus } from "lucide-react";
import { useState } from "react";
import { InvitationSheet } from "../../account/InvitationSheet";
import { InviteDocument, type InviteMutation } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { text } from "../../text/workspace";

export function Invite({ person }: { person: Named }) {
  const [invitation, setInvitation] = useState<InviteMutation["invite"]>();
  const { run, busy, error } = useAction();

  async function invite() {
    setInvitation((await mutate(InviteDocument, { person: person.id })).invite);
  }

  return (
    <>
      <Button look="primary" icon={UserPlus} busy={busy} onPress={() => run(invite)}>
        {text.invite.action}
      </Button>
      <p className="muted">{text.invite.hint}</p>
      <Problem error={error} />
      {invitation && (
        <InvitationSheet name={person.name} {...invitation} onClose={() => setInvitation(undefined)} />
      )}
    </>
  );
}
