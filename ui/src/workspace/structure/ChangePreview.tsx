import { Ban, CircleCheck, Users } from "lucide-react";
import { type ChangePlan, PreviewMapChangeDocument, type PreviewMapChangeQuery } from "../../api/generated";
import { request } from "../../api/graphql";
import type { Named } from "../../api/types";
import { type Live, useLive } from "../../api/useLive";
import { PreviewFrame } from "../../sharing/SharePreview";
import { capitalise } from "../../text/format";
import { text } from "../../text/workspace";

type Impact = PreviewMapChangeQuery["previewChange"];

/** What the server says of a plan. Making the plan may fail with a message for the user. */
export function useImpact(key: unknown, plan: () => ChangePlan | Promise<ChangePlan>) {
  const live = useLive(
    JSON.stringify(key),
    async () => (await request(PreviewMapChangeDocument, { plan: await plan() })).previewChange,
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

function Effects({ people, grants }: Impact) {
  const quiet = people.totalCount + grants.totalCount === 0;
  return (
    <div className="callout" data-tone={quiet ? "good" : "info"}>
      {quiet ? <CircleCheck aria-hidden /> : <Users aria-hidden />}
      <div className="stack tight">
        {quiet && <strong>{text.structure.noEffect}</strong>}
        <Sentences title={text.structure.effects(people.totalCount)} page={people} />
        <Sentences title={text.structure.grantsStop(grants.totalCount)} page={grants} />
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
      {more > 0 && <p className="muted">{text.structure.others(more)}</p>}
    </>
  );
}
