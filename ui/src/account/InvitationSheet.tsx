import { SecretSheet } from "../components/Secret";
import { formatMoment } from "../text/format";
import { invitationsText } from "../text/invitations";
import { sheetText } from "../text/sheet";
import { text } from "../text/strings";

interface Props {
  name: string;
  path: string;
  until: string;
  /** Whether the person has an account, which the link resets. */
  resets?: boolean;
  onClose(): void;
}

/** Shows a new invitation. */
export function InvitationSheet({ name, path, until, resets, onClose }: Props) {
  return (
    <SecretSheet
      title={sheetText.secret.linkFor(name)}
      label={text.invite.link}
      value={window.location.origin + path}
      onClose={onClose}
    >
      <p>{text.invite.handOver(name, formatMoment(until))}</p>
      {resets && <p className="muted">{invitationsText.reset(name)}</p>}
    </SecretSheet>
  );
}
