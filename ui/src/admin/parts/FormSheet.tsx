import type { ReactNode } from "react";
import { Sheet, SheetForm } from "../../components/Sheet";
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
export function FormSheet({ title, done, ready = true, onSubmit, onClose, ...form }: Props) {
  async function submit() {
    await onSubmit();
    if (done) toast(done);
    onClose();
  }

  return (
    <Sheet title={title} onClose={onClose}>
      <div className="admin-form">
        <SheetForm {...form} ready={ready} onSubmit={submit} />
      </div>
    </Sheet>
  );
}
