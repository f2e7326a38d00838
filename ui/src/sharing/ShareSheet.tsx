import { useState } from "react";
import type { GraphNode } from "../api/types";
import { NodeChoice } from "../components/NodeChoice";
import { Sheet } from "../components/Sheet";
import { text } from "../text/strings";
import { RecordChoice } from "./RecordChoice";
import { ShareForm } from "./ShareForm";
import { chosenSubject, GRANTEE_KINDS, type Subject } from "./subject";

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
  // The ticks are kept here, so that they outlast a change of grantee.
  const [ticked, setTicked] = useState<string[]>();
  const { part } = subject;
  const shared = part && ticked ? chosenSubject(part, ticked) : subject;

  function finish() {
    onShared?.();
    onClose();
  }

  return (
    <Sheet title={text.share.openFor(shared.name)} entered={entered || !!ticked?.length} onClose={onClose}>
      <NodeChoice
        label={text.share.findGrantee}
        placeholder={text.share.findPlaceholder}
        kinds={GRANTEE_KINDS}
        given={grantee}
      >
        {(chosen) => (
          <ShareForm subject={shared} grantee={chosen} onShared={finish}>
            {part && <RecordChoice part={part} chosen={ticked} onChange={setTicked} />}
          </ShareForm>
        )}
      </NodeChoice>
    </Sheet>
  );
}
