import { useState } from "react";
import type { Kind } from "../../api/generated";
import type { Named } from "../../api/types";
import { Button } from "../../components/Button";
import { NodePicker } from "../../components/NodeChoice";
import { NodeLabel } from "../../components/NodeLabel";
import { text } from "../../text/strings";

interface Props {
  label: string;
  kinds: Kind[];
  value: Named | undefined;
  onChange(node: Named | undefined): void;
}

/** A search until something is picked, for a form that needs to know the pick. */
export function PickedNode({ label, kinds, value, onChange }: Props) {
  const [given] = useState(value);
  if (value) {
    return (
      <div className="row">
        <NodeLabel node={value} />
        <Button look="quiet" small autoFocus={value !== given} onPress={() => onChange(undefined)}>
          {text.share.changeGrantee}
        </Button>
      </div>
    );
  }
  return <NodePicker label={label} placeholder="" kinds={kinds} autoFocus onPick={onChange} />;
}
