import { X } from "lucide-react";
import { useState } from "react";
import { AdminNamedDocument, type Kind } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { IconButton } from "../../components/Button";
import { NodePicker } from "../../components/NodeChoice";
import { NodeLabel } from "../../components/NodeLabel";
import { adminText } from "../../text/admin";
import { text } from "../../text/strings";

export const PEOPLE: Kind[] = ["STAFF", "PATIENT", "RELATIVE"];

interface Props {
  label: string;
  kinds: Kind[];
  placeholder?: string;
  includeRemoved?: boolean;
  /** The id of the chosen node. */
  value: string | undefined;
  onChange(id: string | undefined): void;
}

/** Finds one node by search, and then shows it in the search box's place. */
export function NodeField({ label, placeholder = adminText.findByName, value, onChange, ...sought }: Props) {
  // Choosing and clearing each remove the control that was pressed, so the focus is handed on.
  const [used, setUsed] = useState(false);

  function choose(id: string | undefined) {
    setUsed(true);
    onChange(id);
  }

  if (value) {
    return (
      <fieldset className="field">
        <legend className="field-label">{label}</legend>
        <div className="admin-chosen">
          <Chosen key={value} id={value} />
          <IconButton
            icon={X}
            label={adminText.changeChoice(label)}
            autoFocus={used}
            onPress={() => choose(undefined)}
          />
        </div>
      </fieldset>
    );
  }
  return (
    <div className="admin-picker">
      <NodePicker
        label={label}
        placeholder={placeholder}
        {...sought}
        autoFocus={used}
        onPick={({ id }) => choose(id)}
      />
    </div>
  );
}

function Chosen({ id }: { id: string }) {
  const { data, pending } = useQuery(AdminNamedDocument, { id });
  if (!data?.node)
    return <span className="muted">{pending ? text.common.loading : adminText.unavailable}</span>;
  return <NodeLabel node={data.node} />;
}
