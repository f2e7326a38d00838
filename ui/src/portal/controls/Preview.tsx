import { Ban, Info } from "lucide-react";
import {
  type ChangePlan,
  type ChoiceInput,
  PortalPreviewChoiceDocument,
  PortalPreviewDocument,
} from "../../api/generated";
import { request } from "../../api/graphql";
import { useLive } from "../../api/useLive";
import { Loaded, Spinner } from "../../components/Feedback";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { settingsText } from "../../text/portalSettings";
import { text } from "../../text/strings";
import { Callout } from "./Callout";

const words = settingsText.preview;

type Planned = { plan: ChangePlan } | { choice: ChoiceInput };

async function impactOf(planned: Planned, first: number) {
  return "plan" in planned
    ? (await request(PortalPreviewDocument, { ...planned, first })).previewChange
    : (await request(PortalPreviewChoiceDocument, { ...planned, first })).previewChoice;
}

/** What the server says would come of a change. Nothing can be confirmed before that is on screen. */
export function usePreview(planned: Planned | undefined) {
  const { first, grow } = useGrowingList(3);
  const live = useLive(JSON.stringify([planned, first]), async () => planned && impactOf(planned, first));
  const impact = live.pending ? undefined : live.data;
  const people = impact?.people.totalCount ?? 0;
  const stopping = impact?.grants.nodes.filter(({ stops }) => stops).length ?? 0;
  return {
    live,
    grow,
    stopping,
    gist: impact && (impact.refusal ?? words.gist(people, stopping)),
    allowed: impact?.refusal === null,
    affectsPeople: people > 0,
  };
}

export function Preview({ preview: { live, grow, stopping } }: { preview: ReturnType<typeof usePreview> }) {
  if (live.pending) return <Spinner />;
  return (
    <Loaded live={live}>
      {(impact) =>
        impact?.refusal ? (
          <Callout tone="bad" icon={Ban} role="status" title={text.share.refused}>
            <p>{impact.refusal}</p>
          </Callout>
        ) : (
          impact && (
            <Callout tone="info" icon={Info} role="status" title={words.title}>
              {impact.people.totalCount === 0 && <p>{words.nothing}</p>}
              {impact.people.nodes.map(({ person, summary }) => (
                <p key={person.id}>{summary}</p>
              ))}
              <ShowMore page={impact.people} onPress={grow} />
              {stopping > 0 && <p>{words.stops(stopping)}</p>}
            </Callout>
          )
        )
      }
    </Loaded>
  );
}
