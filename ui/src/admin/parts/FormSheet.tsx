import type { FormEvent, ReactNode } from "react";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { Sheet, SheetActions } from "../../components/Sheet";
import { toast } from "../../components/Toasts";

interface Props {
  title: string;
  confirm: string;
  /** Said in passing once it has worked. */
  done?: string;
  danger?: boolean;
  ready?: boolean;
  onSubmit(): unknown;
  onClose(): void;
  children: ReactNode;
}

/** A sheet that closes once its act has worked, and otherwise says why not. */
export function FormSheet({
  title,
  confirm,
  done,
  danger,
  ready = true,
  onSubmit,
  onClose,
  children,
}: Props) {
  const { run, busy, error } = useAction();

  function submit(event: FormEvent) {
    event.preventDefault();
    void run(async () => {
      await onSubmit();
      if (done) toast(done);
      onClose();
    });
  }

  return (
    <Sheet title={title} onClose={onClose}>
      <form className="admin-form stack" onSubmit={submit}>
        {children}
        <Problem error={error} />
        <SheetActions>
          <Button type="submit" look={danger ? "danger" : "primary"} busy={busy} isDisabled={!ready}>
            {confirm}
          </Button>
        </SheetActions>
      </form>
    </Sheet>
  );
}
