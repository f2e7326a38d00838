import { Copy } from "lucide-react";
import { useState } from "react";
import { Button } from "../../components/Button";
import { Field } from "../../components/Fields";
import { Sheet } from "../../components/Sheet";
import { accountsText } from "../../text/admin";
import { formatMoment } from "../../text/format";
import { text } from "../../text/strings";

interface Props {
  name: string;
  path: string;
  until: string;
  onClose(): void;
}

export function LinkSheet({ name, path, until, onClose }: Props) {
  const [status, setStatus] = useState(accountsText.shownOnce);
  const link = window.location.origin + path;
  // Async, so that the missing clipboard of a page served over plain HTTP is a rejection too.
  const write = async () => navigator.clipboard.writeText(link);
  const copy = () =>
    write().then(
      () => setStatus(text.invite.copied),
      () => setStatus(text.invite.copyByHand),
    );

  return (
    <Sheet title={accountsText.linkTitle(name)} onClose={onClose}>
      <p>{text.invite.handOver(name, formatMoment(until))}</p>
      <Field label={text.invite.link} value={link} readOnly onFocus={({ target }) => target.select()} />
      <p className="muted small" role="status">
        {status}
      </p>
      <Button look="primary" icon={Copy} autoFocus onPress={copy}>
        {text.invite.copy}
      </Button>
    </Sheet>
  );
}
