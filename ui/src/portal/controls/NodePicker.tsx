import { useState } from "react";
import type { Kind } from "../../api/generated";
import type { Named } from "../../api/types";
import { Button } from "../../components/Button";
import { NodeLabel } from "../../components/NodeLabel";
import { SearchBox, SearchResults } from "../../components/Search";
import { text } from "../../text/strings";

interface Props {
  label: string;
  kinds: Kind[];
  value: Named | undefined;
  onChange(node: Named | undefined): void;
}

export function NodePicker({ label, kinds, value, onChange }: Props) {
  const [words, setWords] = useState("");
  if (value) {
    return (
      <div className="row">
        <NodeLabel node={value} />
        <Button look="quiet" small autoFocus={words !== ""} onPress={() => onChange(undefined)}>
          {text.share.changeGrantee}
        </Button>
      </div>
    );
  }
  return (
    <div className="stack tight portal-picker">
      <SearchBox label={label} showLabel autoFocus placeholder="" value={words} onChange={setWords} />
      <SearchResults words={words} kinds={kinds}>
        {(node) => (
          <button type="button" className="option" onClick={() => onChange(node)}>
            <NodeLabel node={node} />
          </button>
        )}
      </SearchResults>
    </div>
  );
}
