import { X } from "lucide-react";
import { createContext, type ReactNode, use, useEffect } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import type { AtStake } from "../api/unsaved";
import { useAction } from "../api/useAction";
import { sheetText } from "../text/sheet";
import { text } from "../text/strings";
import { Button, IconButton } from "./Button";
import { Problem } from "./Feedback";
import { toast } from "./Toasts";
import { type GuardOptions, useSheetGuard } from "./useSheetGuard";

interface Props extends GuardOptions {
  title: string;
  children: ReactNode;
}

/** Closes the sheet without asking, for a button that says what it does. */
const CloseSheet = createContext(() => {});

/**
 * A dialog: centred on a wide screen, rising from the bottom on a phone. While it holds input or a
 * secret, a click beside it does nothing, and Escape, Back and its corner button ask first.
 */
export function Sheet({ title, children, ...options }: Props) {
  const guard = useSheetGuard(options);
  // The last toast would cover the sheet's buttons.
  useEffect(() => toast(""), []);
  return (
    <ModalOverlay
      className="sheet-backdrop"
      isOpen
      isDismissable
      shouldCloseOnInteractOutside={() => !guard.atStake()}
      onOpenChange={guard.leave}
    >
      <Modal className="sheet">
        <div {...guard.watch}>
          <Dialog className="stack">
            <div className="row spread">
              <Heading slot="title">{title}</Heading>
              <IconButton icon={X} label={text.common.close} onPress={guard.leave} />
            </div>
            <CloseSheet value={options.onClose}>{children}</CloseSheet>
          </Dialog>
        </div>
        {guard.question && <Leaving held={guard.question} onStay={guard.stay} onLeave={options.onClose} />}
      </Modal>
    </ModalOverlay>
  );
}

function Leaving({ held, onStay, onLeave }: { held: AtStake; onStay(): void; onLeave(): void }) {
  const words = sheetText.leaving[held];
  return (
    <ModalOverlay className="sheet-backdrop" data-question isOpen onOpenChange={onStay}>
      <Modal className="sheet">
        <Dialog className="stack" role="alertdialog">
          <Heading slot="title">{words.question}</Heading>
          <div className="actions">
            <Button onPress={() => onLeave()}>{words.leave}</Button>
            <Button look="primary" autoFocus onPress={onStay}>
              {words.stay}
            </Button>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

export function SheetActions({
  dismiss = text.common.cancel,
  children,
}: {
  dismiss?: string;
  children: ReactNode;
}) {
  const close = use(CloseSheet);
  return (
    <div className="actions">
      <Button onPress={() => close()}>{dismiss}</Button>
      {children}
    </div>
  );
}

interface FormProps {
  confirm: string;
  /** For a sheet where "Cancel" could mean the act itself. */
  dismiss?: string;
  danger?: boolean;
  ready: boolean;
  onSubmit(): Promise<unknown>;
  children: ReactNode;
}

/** A sheet's fields, then why sending them failed, if it did, and the buttons. */
export function SheetForm({ confirm, dismiss, danger, ready, onSubmit, children }: FormProps) {
  const { run, busy, error } = useAction();
  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (ready) void run(onSubmit);
      }}
    >
      {children}
      <Problem error={error} />
      <SheetActions dismiss={dismiss}>
        <Button type="submit" look={danger ? "danger" : "primary"} isDisabled={!ready} busy={busy}>
          {confirm}
        </Button>
      </SheetActions>
    </form>
  );
}
