import { type LucideIcon, Plus } from "lucide-react";
import { useState } from "react";
import { type Kind, PortalChangeGraphDocument, PortalLinksDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { settingsText } from "../../text/portalSettings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { PickedNode } from "../controls/PickedNode";
import { Preview, usePreview } from "../controls/Preview";
import { type Ending, EndLinkSheet } from "./EndLinkSheet";

interface Props {
  relation: "inNetwork" | "trusts";
  kind: Kind;
}

/** The institutions or professionals that a patient has linked themselves to. */
export function Carers({ relation, kind, icon }: Props & { icon: LucideIcon }) {
  const live = useQuery(PortalLinksDocument, { node: useChart().patient.id, relation });
  const [adding, setAdding] = useState(false);
  const [ending, setEnding] = useState<Ending>();
  const words = settingsText[relation];

  return (
    <>
      <p className="muted">{words.intro}</p>
      <div className="portal-tools">
        <Button look="primary" icon={Plus} onPress={() => setAdding(true)}>
          {words.add}
        </Button>
      </div>
      <Loaded live={live}>
        {({ links }) => (
          <>
            {links.nodes.length === 0 && <Empty icon={icon} title={words.none} hint={words.noneHint} />}
            <ul className="card portal-list">
              {links.nodes.map(
                ({ id, targetNode: node }) =>
                  node && (
                    <li key={id} className="row">
                      <NodeLabel node={node} />
                      <Button
                        small
                        aria-label={settingsText.removeNamed(node.name)}
                        onPress={() => setEnding({ link: id, name: node.name })}
                      >
                        {settingsText.remove}
                      </Button>
                    </li>
                  ),
              )}
            </ul>
          </>
        )}
      </Loaded>
      {adding && <AddSheet relation={relation} kind={kind} onClose={() => setAdding(false)} />}
      {ending && <EndLinkSheet {...ending} carers onClose={() => setEnding(undefined)} />}
    </>
  );
}

function AddSheet({ relation, kind, onClose }: Props & { onClose(): void }) {
  const { patient } = useChart();
  const [target, setTarget] = useState<Named>();
  const graph = { links: target ? [{ source: patient.id, relation, target: target.id }] : [] };
  const preview = usePreview(target && { plan: { graph } });
  const words = settingsText[relation];
  return (
    <ActionSheet
      title={words.add}
      confirm={settingsText.add}
      entered={Boolean(target)}
      disabled={!preview.allowed}
      action={() => mutate(PortalChangeGraphDocument, { input: graph })}
      done={({ changeGraph }) =>
        settingsText.added(target?.name ?? "", changeGraph.links[0]?.readableRecords)
      }
      onClose={onClose}
    >
      <PickedNode label={words.find} kinds={[kind]} value={target} onChange={setTarget} />
      {target && <Preview preview={preview} />}
    </ActionSheet>
  );
}
