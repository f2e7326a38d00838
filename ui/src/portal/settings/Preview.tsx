import { Ban, Info } from "lucide-react";
import { type ChangePlan, PortalPreviewDocument } from "../../api/generated";
import { request } from "../../api/graphql";
import { useLive } from "../../api/useLive";
import { Loaded, Spinner } from "../../components/Feedback";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { settingsText } from "../../text/portalSettings";
import { text } from "../../text/strings";
import { Callout } from "../controls/Callout";

const words = settingsText.preview;

/** What the server says would come of a change. Nothing can be confirmed before that is on screen. */
export function usePreview(plan: ChangePlan | undefined) {
  const { first, grow } = useGrowingList(5);
  const live = useLive(JSON.stringify([plan, first]), async () =>
    plan ? (await request(PortalPreviewDocument, { plan, first })).previewChange : undefined,
  );
  const impact = live.pending ? undefined : live.data;
  return {
    live,
    grow,
    allowed: impact?.refusal === null,
    affectsPeople: (impact?.people.totalCount ?? 0) > 0,
  };
}

export function Preview({ preview: { live, grow } }: { preview: ReturnType<typeof usePreview> }) {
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
              {impact.grants.totalCount > 0 && <p>{words.stops(impact.grants.totalCount)}</p>}
            </Callout>
          )
        )
      }
    </Loaded>
  );
}
