import type { GraphNode } from "../api/types";
import { NodeChoice } from "../components/NodeChoice";
import { Sheet } from "../components/Sheet";
import { text } from "../text/strings";
import { ShareForm } from "./ShareForm";
import { GRANTEE_KINDS, type Subject } from "./subject";

interface Props {
  subject: Subject;
  /** Known after a drop. Otherwise the sheet starts with a search. */
  grantee?: GraphNode;
  /** The subject was put together in an earlier step, which closing would lose. */
  entered?: boolean;
  onClose(): void;
  onShared?(): void;
}

export function ShareSheet({ subject, grantee, entered, onClose, onShared }: Props) {
  function finish() {
    onShared?.();
    onClose();
  }

  return (
    <Sheet title={text.share.openFor(subject.name)} entered={entered} onClose={onClose}>
      <NodeChoice
        label={text.share.findGrantee}
        placeholder={text.share.findPlaceholder}
        kinds={GRANTEE_KINDS}
        given={grantee}
      >
        {(chosen) => <ShareForm subject={subject} grantee={chosen} onShared={finish} />}
      </NodeChoice>
    </Sheet>
  );
}
