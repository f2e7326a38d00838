import { Copy, UserPlus } from "lucide-react";
import { useState } from "react";
import { InviteDocument, type InviteMutation } from "../../api/generated";
import { request } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { toast } from "../../components/Toasts";
import { formatMoment } from "../../text/format";
import { text } from "../../text/workspace";

async function copy(link: string) {
  try {
    await navigator.clipboard.writeText(link);
    toast(text.invite.copied);
  } catch {
    // There is no clipboard on a page served over plain HTTP.
    toast(text.invite.copyByHand);
  }
}

export function Invite({ person }: { person: Named }) {
  const [invitation, setInvitation] = useState<InviteMutation["invite"]>();
  const { run, busy, error } = useAction();

  async function invite() {
    setInvitation((await request(InviteDocument, { person: person.id })).invite);
  }

  if (!invitation) {
    return (
      <>
        <Button look="primary" icon={UserPlus} busy={busy} onPress={() => run(invite)}>
          {text.invite.action}
        </Button>
        <p className="muted">{text.invite.hint}</p>
        <Problem error={error} />
      </>
    );
  }

  const link = window.location.origin + invitation.path;
  return (
    <div className="card stack tight">
      <Field
        label={text.invite.link}
        hint={text.invite.handOver(person.name, formatMoment(invitation.until))}
        value={link}
        readOnly
        onFocus={(event) => event.target.select()}
      />
      <Button look="primary" icon={Copy} autoFocus onPress={() => copy(link)}>
        {text.invite.copy}
      </Button>
    </div>
  );
}
