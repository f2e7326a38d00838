import { useState } from "react";
import {
  AdminAgentsDocument,
  type AdminAgentsQuery,
  AdminSetAgentCeilingDocument,
  type Sensitivity,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Radios } from "../../components/Fields";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { adminText } from "../../text/admin";
import { patientsText } from "../../text/adminPrivacy";
import { dotted, formatMoment } from "../../text/format";
import { text } from "../../text/strings";
import { FormSheet } from "../parts/FormSheet";
import { describeLevel, levelOptions } from "../parts/terms";

const words = patientsText.agents;

export function Agents({ patient }: { patient: string }) {
  return (
    <Section title={words.title}>
      <Loaded live={useQuery(AdminAgentsDocument, { patient })}>
        {({ links }) => {
          // A patient may also be someone else's agent.
          const agents = links.nodes.filter(({ target }) => target === patient);
          if (agents.length === 0) return <p className="muted">{words.none}</p>;
          return (
            <ul className="admin-list">
              {agents.map((link) => (
                <Agent key={link.id} link={link} />
              ))}
            </ul>
          );
        }}
      </Loaded>
    </Section>
  );
}

function Agent({
  link: { id, until, sourceNode, agency },
}: {
  link: AdminAgentsQuery["links"]["nodes"][number];
}) {
  const [ceiling, setCeiling] = useState<Sensitivity>();
  if (!agency) return null;
  const agent = sourceNode ?? { id, kind: "RELATIVE", name: text.common.someone, description: "" };
  const detail = dotted(
    agency.guardian ? words.guardian : words.direct,
    agency.indirect ? words.indirect : words.sees(describeLevel(agency.ceiling)),
    until && text.time.until(formatMoment(until)),
    agency.confirmed ? "" : words.unconfirmed,
  );

  return (
    <li>
      <NodeLabel node={agent} detail={detail} />
      {!agency.indirect && (
        <Button small aria-label={words.change(agent.name)} onPress={() => setCeiling(agency.ceiling)}>
          {adminText.change}
        </Button>
      )}
      {ceiling && (
        <FormSheet
          title={words.change(agent.name)}
          confirm={text.common.save}
          done={words.saved}
          onSubmit={() => mutate(AdminSetAgentCeilingDocument, { link: id, ceiling })}
          onClose={() => setCeiling(undefined)}
        >
          <Radios
            look="cards"
            label={words.ceiling}
            options={levelOptions}
            value={ceiling}
            onChange={setCeiling}
          />
        </FormSheet>
      )}
    </li>
  );
}
