import { SecretSheet } from "../components/Secret";
import { formatMoment } from "../text/format";
import { sheetText } from "../text/sheet";
import { text } from "../text/strings";

interface Props {
  name: string;
  path: string;
  until: string;
  onClose(): void;
}

/** Shows a new invitation. */
export function InvitationSheet({ name, path, until, onClose }: Props) {
  return (
    <SecretSheet
      title={sheetText.secret.linkFor(name)}
      label={text.invite.link}
      value={window.location.origin + path}
      onClose={onClose}
    >
      <p>{text.invite.handOver(name, formatMoment(until))}</p>
    </SecretSheet>
  );
}
