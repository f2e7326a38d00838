import { Copy } from "lucide-react";
import { type ReactNode, useState } from "react";
import { sheetText } from "../text/sheet";
import { Button } from "./Button";
import { Field } from "./Fields";
import { Sheet } from "./Sheet";

const words = sheetText.secret;

interface Props {
  label: string;
  value: string;
  /** Shows the value in place of the usual field. */
  shownAs?: ReactNode;
}

/** Something that is shown only once, with a Copy button. A sheet that has one does not close by accident. */
export function Secret({ label, value, shownAs }: Props) {
  const [status, setStatus] = useState(words.shownOnce);

  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
      setStatus(words.copied);
    } catch {
      // There is no clipboard on a page served over plain HTTP.
      setStatus(words.copyByHand);
    }
  }

  return (
    <div className="stack tight" data-secret>
      {shownAs ?? <Field label={label} value={value} readOnly onFocus={({ target }) => target.select()} />}
      <div className="row spread">
        <p className="muted small" role="status">
          {status}
        </p>
        <Button small icon={Copy} autoFocus onPress={copy}>
          {words.copy}
        </Button>
      </div>
    </div>
  );
}

interface SheetProps extends Props {
  title: string;
  /** The label of the button that closes the sheet. */
  done?: string;
  onClose(): void;
  /** What to do with the secret. */
  children?: ReactNode;
}

export function SecretSheet({ title, done = words.done, onClose, children, ...secret }: SheetProps) {
  return (
    <Sheet title={title} onClose={onClose}>
      {children}
      <Secret {...secret} />
      <Button look="primary" onPress={onClose}>
        {done}
      </Button>
    </Sheet>
  );
}
