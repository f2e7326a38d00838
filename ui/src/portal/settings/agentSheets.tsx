import { useState } from "react";
import {
  type GraphChangeInput,
  PortalChangeGraphDocument,
  PortalRelativesDocument,
  PortalSetCeilingDocument,
  type Sensitivity,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Field, Radios } from "../../components/Fields";
import { NodeLabel } from "../../components/NodeLabel";
import { settingsText } from "../../text/portalSettings";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { Explained } from "../controls/Explained";
import { Preview, usePreview } from "../controls/Preview";
import { LevelSelect } from "../records/LevelSelect";

const words = settingsText.agents;

/** A relative without an id is new, and is saved together with the link. */
interface Relative {
  id?: string;
  name: string;
}

export function AddAgentSheet({ agents, onClose }: { agents: string[]; onClose(): void }) {
  const [name, setName] = useState("");
  const [relative, setRelative] = useState<Relative>();
  const known =
    useQuery(PortalRelativesDocument, {}).data?.nodes.nodes.filter(({ id }) => !agents.includes(id)) ?? [];

  if (relative) return <AgencySheet relative={relative} onClose={onClose} />;
  return (
    <ActionSheet
      title={words.add}
      confirm={words.next}
      disabled={!name.trim()}
      action={async () => setRelative({ name: name.trim() })}
      onClose={onClose}
    >
      <Field label={words.name} value={name} onChange={setName} autoComplete="off" autoFocus />
      {known.length > 0 && (
        <fieldset className="field">
          <legend className="field-label">{words.known}</legend>
          {known.map((node) => (
            <button key={node.id} type="button" className="option" onClick={() => setRelative(node)}>
              <NodeLabel node={node} />
            </button>
          ))}
        </fieldset>
      )}
    </ActionSheet>
  );
}

function AgencySheet({ relative, onClose }: { relative: Relative; onClose(): void }) {
  const { patient } = useChart();
  const [kind, setKind] = useState<"direct" | "indirect">("direct");
  const [ceiling, setCeiling] = useState<Sensitivity>("CLINICAL_CARE");
  const terms = kind === "direct" ? { ceiling } : { indirect: true };
  const source = relative.id ?? "new relative";
  const graph: GraphChangeInput = {
    nodes: relative.id ? [] : [{ key: source, kind: "RELATIVE", name: relative.name }],
    links: [{ source, relation: "actsFor", target: patient.id, ...terms }],
  };
  const preview = usePreview({ plan: { graph } });

  return (
    <ActionSheet
      title={relative.name}
      entered={!relative.id}
      confirm={settingsText.add}
      disabled={!preview.allowed}
      action={() => mutate(PortalChangeGraphDocument, { input: graph })}
      done={({ changeGraph }) => settingsText.added(relative.name, changeGraph.links[0]?.readableRecords)}
      onClose={onClose}
    >
      <Radios<"direct" | "indirect">
        look="cards"
        label={words.kind}
        options={[
          { value: "direct", label: <Explained label={words.direct} meaning={words.directMeaning} /> },
          { value: "indirect", label: <Explained label={words.indirect} meaning={words.indirectMeaning} /> },
        ]}
        value={kind}
        onChange={setKind}
      />
      {kind === "direct" && <LevelSelect label={words.ceiling} value={ceiling} onChange={setCeiling} />}
      <Preview preview={preview} />
    </ActionSheet>
  );
}

interface CeilingProps {
  link: string;
  agent: Named;
  current: Sensitivity;
  onClose(): void;
}

export function CeilingSheet({ link, agent, current, onClose }: CeilingProps) {
  const { patient } = useChart();
  const [ceiling, setCeiling] = useState(current);
  // A plan cannot edit a link, but drawing it anew with the other ceiling has the same effect.
  const redrawn = { source: agent.id, relation: "actsFor", target: patient.id, ceiling };
  const changed = ceiling !== current;
  const preview = usePreview(
    changed ? { plan: { endLinks: [link], graph: { links: [redrawn] } } } : undefined,
  );

  return (
    <ActionSheet
      title={words.ceilingTitle(agent.name)}
      confirm={text.common.save}
      disabled={!preview.allowed}
      action={() => mutate(PortalSetCeilingDocument, { link, ceiling })}
      done={({ setAgentCeiling }) => words.ceilingSaved(agent.name, setAgentCeiling.readableRecords ?? 0)}
      onClose={onClose}
    >
      <LevelSelect label={words.ceiling} value={ceiling} onChange={setCeiling} />
      {changed && <Preview preview={preview} />}
    </ActionSheet>
  );
}
