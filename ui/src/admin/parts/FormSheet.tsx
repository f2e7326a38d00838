import type { ReactNode } from "react";
import { Sheet, SheetForm } from "../../components/Sheet";
import { type Confirmation, confirmResult } from "../../components/Toasts";

interface Props<Result> {
  title: string;
  confirm: string;
  /** Said in passing once it has worked. */
  done?: Confirmation<Result>;
  danger?: boolean;
  ready?: boolean;
  /** Buttons have made a choice that closing would lose. */
  entered?: boolean;
  onSubmit(): Result | Promise<Result>;
  onClose(): void;
  children: ReactNode;
}

/** A sheet that closes once its act has worked, and otherwise says why not. */
export function FormSheet<Result>({
  title,
  done,
  ready = true,
  entered,
  onSubmit,
  onClose,
  ...form
}: Props<Result>) {
  async function submit() {
    const result = await onSubmit();
    if (done) confirmResult(done, result);
    onClose();
  }

  return (
    <Sheet title={title} entered={entered} onClose={onClose}>
      <div className="admin-form">
        <SheetForm {...form} ready={ready} onSubmit={submit} />
      </div>
    </Sheet>
  );
}
