import "./forms.css";
import { TriangleAlert } from "lucide-react";
import { type ReactNode, use } from "react";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { Sheet, SheetActions } from "../../components/Sheet";
import { type Confirmation, confirmResult } from "../../components/Toasts";
import { recordsText } from "../../text/portalRecords";
import { ChartContext } from "../chart";
import { Callout } from "./Callout";

interface Props<Result> {
  title: string;
  confirm: string;
  action(): Promise<Result>;
  /** Said as the sheet closes. Without it the sheet stays, for an action that leads to a next step. */
  done?: Confirmation<Result>;
  /** Why the action is a risk to the patient's health. */
  warning?: string | false;
  /** The gist of a preview. It stays in view when the preview itself is further down. */
  gist?: string;
  danger?: boolean;
  disabled?: boolean;
  /** An earlier step has collected something that closing would lose. */
  entered?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** A sheet that asks for one decision and carries it out. */
export function ActionSheet<Result>({
  title,
  confirm,
  action,
  done,
  warning,
  gist,
  danger,
  disabled,
  entered,
  onClose,
  children,
}: Props<Result>) {
  const { run, busy, error } = useAction();
  const words = recordsText.warning;
  const warningTitle = use(ChartContext)?.own ? words.title : words.titleForAgent;

  async function submit() {
    const result = await action();
    if (!done) return;
    confirmResult(done, result);
    onClose();
  }

  return (
    <Sheet title={title} entered={entered} onClose={onClose}>
      <form
        className="stack portal-form"
        onSubmit={(event) => {
          event.preventDefault();
          if (!disabled) void run(submit);
        }}
      >
        {children}
        <div className="stack tight portal-form-end">
          {warning && (
            <Callout tone="bad" icon={TriangleAlert} title={warningTitle} role="alert">
              <p>{warning}</p>
            </Callout>
          )}
          {gist && <p className="muted small">{gist}</p>}
          <Problem error={error} />
          <SheetActions>
            <Button
              type="submit"
              look={danger || warning ? "danger" : "primary"}
              isDisabled={disabled}
              busy={busy}
            >
              {warning ? words.anyway(confirm) : confirm}
            </Button>
          </SheetActions>
        </div>
      </form>
    </Sheet>
  );
}
