import "./sharing.css";
import { useState } from "react";
import type { GraphNode } from "../api/types";
import { Button } from "../components/Button";
import { NodeLabel } from "../components/NodeLabel";
import { SearchBox, SearchResults } from "../components/Search";
import { Sheet } from "../components/Sheet";
import { text } from "../text/strings";
import { ShareForm } from "./ShareForm";
import { GRANTEE_KINDS, type Subject } from "./subject";

interface Props {
  subject: Subject;
  /** Known after a drop. Otherwise the sheet starts with a search. */
  grantee?: GraphNode;
  onClose(): void;
  onShared?(): void;
}

export function ShareSheet({ subject, grantee: dropped, onClose, onShared }: Props) {
  const [grantee, setGrantee] = useState(dropped);

  function finish() {
    onShared?.();
    onClose();
  }

  return (
    <Sheet title={text.share.openFor(subject.name)} onClose={onClose}>
      {grantee ? (
        <>
          <div className="row">
            <NodeLabel node={grantee} />
            <Button look="quiet" small autoFocus={grantee !== dropped} onPress={() => setGrantee(undefined)}>
              {text.share.changeGrantee}
            </Button>
          </div>
          <ShareForm subject={subject} grantee={grantee} onShared={finish} />
        </>
      ) : (
        <GranteePicker onPick={setGrantee} />
      )}
    </Sheet>
  );
}

function GranteePicker({ onPick }: { onPick(grantee: GraphNode): void }) {
  const [words, setWords] = useState("");
  return (
    <div className="stack tight grantee-picker">
      <SearchBox
        label={text.share.findGrantee}
        placeholder={text.share.findPlaceholder}
        showLabel
        autoFocus
        value={words}
        onChange={setWords}
      />
      <SearchResults words={words} kinds={GRANTEE_KINDS}>
        {(node) => (
          <button type="button" className="option" onClick={() => onPick(node)}>
            <NodeLabel node={node} />
          </button>
        )}
      </SearchResults>
    </div>
  );
}
