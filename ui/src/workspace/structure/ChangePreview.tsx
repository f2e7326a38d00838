import { Ban, CircleCheck, TriangleAlert, Users } from "lucide-react";
import { type ChangePlan, MapImpactDocument, type MapImpactQuery } from "../../api/generated";
import { request } from "../../api/graphql";
import type { Named } from "../../api/types";
import { type Live, useLive } from "../../api/useLive";
import { PreviewFrame } from "../../sharing/SharePreview";
import { capitalise, formatMoment } from "../../text/format";
import { impactText } from "../../text/impact";
import { text } from "../../text/workspace";
import { countPeople } from "./countPeople";

type Impact = MapImpactQuery["previewChange"];

/** What the server says of a plan. Making the plan may fail with a message for the user. */
export function useImpact(key: unknown, plan: () => ChangePlan | Promise<ChangePlan>) {
  const live = useLive(
    JSON.stringify(key),
    async () => (await request(MapImpactDocument, { plan: await plan() })).previewChange,
  );
  return { live, passes: !live.pending && live.data?.refusal === null };
}

/** A refusal may quote the ids of `ends`, and then shows their names instead. */
export function ChangePreview({ live, ends }: { live: Live<Impact>; ends?: Named[] }) {
  return (
    <PreviewFrame live={live}>
      {(impact) => (impact.refusal ? <Refusal {...impact} ends={ends} /> : <Effects {...impact} />)}
    </PreviewFrame>
  );
}

function inPlainWords(refusal: string, ends: Named[]): string {
  return (
    refusal
      // The API starts with the place in the input, such as "links[0]: ".
      .replace(/^\w+\[\d+\]\S*: /, "")
      .replace(/"([^"]+)"/g, (quoted, id) => ends.find((end) => end.id === id)?.name ?? quoted)
  );
}

export function Refusal({ refusal, policies, ends = [] }: Impact & { ends?: Named[] }) {
  const reasons =
    policies.length > 0 ? policies.map(({ sentence }) => sentence) : [inPlainWords(refusal ?? "", ends)];
  return (
    <div className="callout" data-tone="bad">
      <Ban aria-hidden />
      <div>
        <strong>{text.share.refused}</strong>
        {reasons.map((reason) => (
          <p key={reason}>{capitalise(reason)}</p>
        ))}
      </div>
    </div>
  );
}

function Effects(impact: Impact) {
  const { warnings, changes, at, people, grants } = impact;
  const quiet = people.totalCount + grants.totalCount === 0;
  const moment = at && formatMoment(at);
  return (
    <div className="stack tight">
      {warnings.map((warning) => (
        <div key={warning} className="callout" data-tone="bad">
          <TriangleAlert aria-hidden />
          <strong>{warning}</strong>
        </div>
      ))}
      <div className="callout" data-tone={quiet ? "good" : "info"}>
        {quiet ? <CircleCheck aria-hidden /> : <Users aria-hidden />}
        <div className="stack tight">
          {changes.map((change, index) => (
            <p key={index}>{change}</p>
          ))}
          {quiet && <strong>{moment ? impactText.noLaterEffect(moment) : impactText.noEffect}</strong>}
          <Sentences title={impactText.effects(countPeople(impact))} page={people} />
          {moment && people.totalCount > 0 && <p className="muted">{impactText.asOf(moment)}</p>}
          <Sentences title={impactText.grantsStop(grants.totalCount)} page={grants} />
        </div>
      </div>
    </div>
  );
}

function Sentences({ title, page }: { title: string; page: Impact["people"] }) {
  const more = page.totalCount - page.nodes.length;
  if (page.totalCount === 0) return null;
  return (
    <>
      <strong>{title}</strong>
      {[...new Set(page.nodes.map(({ summary }) => summary))].map((summary) => (
        <p key={summary}>{summary}</p>
      ))}
      {more > 0 && <p className="muted">{impactText.others(more)}</p>}
    </>
  );
}
