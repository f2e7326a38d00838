import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { text } from "../text/strings";
import { Button, IconButton } from "./Button";

interface Props {
  title: string;
  onClose(): void;
  children: ReactNode;
}

/** A dialog: centred on a wide screen, rising from the bottom on a phone. */
export function Sheet({ title, onClose, children }: Props) {
  return (
    <ModalOverlay className="sheet-backdrop" isOpen isDismissable onOpenChange={onClose}>
      <Modal className="sheet">
        <Dialog className="stack">
          <div className="row spread">
            <Heading slot="title">{title}</Heading>
            <IconButton icon={X} label={text.common.close} onPress={onClose} />
          </div>
          {children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

export function SheetActions({ children }: { children: ReactNode }) {
  return (
    <div className="actions">
      <Button slot="close">{text.common.cancel}</Button>
      {children}
    </div>
  );
}
