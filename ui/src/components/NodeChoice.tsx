import { type ReactNode, useState } from "react";
import type { Kind } from "../api/generated";
import type { GraphNode } from "../api/types";
import { text } from "../text/strings";
import { Button } from "./Button";
import { NodeLabel } from "./NodeLabel";
import { SearchBox, SearchResults } from "./Search";

interface SearchProps {
  label: string;
  placeholder?: string;
  kinds: Kind[];
}

export function NodePicker({
  kinds,
  includeRemoved,
  onPick,
  ...box
}: SearchProps & { autoFocus?: boolean; includeRemoved?: boolean; onPick(node: GraphNode): void }) {
  const [words, setWords] = useState("");
  return (
    <div className="stack tight node-picker">
      <SearchBox {...box} showLabel value={words} onChange={setWords} />
      <SearchResults words={words} kinds={kinds} includeRemoved={includeRemoved}>
        {(node) => (
          <button type="button" className="option" onClick={() => onPick(node)}>
            <NodeLabel node={node} />
          </button>
        )}
      </SearchResults>
    </div>
  );
}

/** The first step of a sheet: a search, unless a drop has given the node. The children follow. */
export function NodeChoice({
  given,
  children,
  ...search
}: SearchProps & { given?: GraphNode; children(node: GraphNode): ReactNode }) {
  const [node, setNode] = useState(given);
  if (!node) return <NodePicker {...search} autoFocus onPick={setNode} />;
  return (
    <>
      <div className="row">
        <NodeLabel node={node} />
        <Button look="quiet" small autoFocus={node !== given} onPress={() => setNode(undefined)}>
          {text.share.changeGrantee}
        </Button>
      </div>
      {children(node)}
    </>
  );
}
