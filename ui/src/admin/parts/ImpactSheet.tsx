import { useState } from "react";
import { AdminImpactDocument, type AdminImpactQuery, type ChangePlan } from "../../api/generated";
import { asApiError, isOutage } from "../../api/http";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { reviewText } from "../../text/adminRules";
import { text } from "../../text/strings";
import { countPeople } from "../../workspace/structure/countPeople";
import { Callout } from "./Callout";
import { FormSheet } from "./FormSheet";
import { Sentences } from "./Unsaved";

type Impact = AdminImpactQuery["previewChange"];

export interface Proposal {
  plan: ChangePlan;
  /** The plan, in sentences. */
  changes: string[];
}

interface Props<Saved> extends Proposal {
  onSave(): Promise<Saved>;
  /** Words the confirmation from what the server has saved. */
  done(saved: Saved): string;
  onClose(): void;
}

/** Every save of rules or policies goes through here, and waits for the server's preview. */
export function ImpactSheet<Saved>({ plan, changes, onSave, done, onClose }: Props<Saved>) {
  const { first, grow } = useGrowingList(5);
  const latest = useQuery(AdminImpactDocument, { plan, first });
  // A save whose reply is lost may have worked. A new preview would then refuse it as someone else's version.
  const [sent, setSent] = useState<typeof latest>();
  const live = sent ?? latest;
  const ready = live.data !== undefined && !live.data.previewChange.refusal;

  async function save() {
    setSent(live);
    try {
      return await onSave();
    } catch (failure) {
      if (!isOutage(asApiError(failure))) setSent(undefined);
      throw failure;
    }
  }

  return (
    <FormSheet
      title={reviewText.title}
      confirm={text.common.save}
      done={done}
      ready={ready}
      entered={sent !== undefined}
      onSubmit={save}
      onClose={onClose}
    >
      <div className="stack tight">
        <h3>{reviewText.changes}</h3>
        <Sentences items={changes} />
      </div>
      <Loaded live={live}>
        {({ previewChange: { refusal, warnings, acts, people, affected, grants } }) =>
          refusal ? (
            <Callout tone="bad" title={reviewText.refused} urgent>
              <p>{refusal}</p>
            </Callout>
          ) : (
            <>
              {warnings.map((warning) => (
                <Callout key={warning} tone="bad" title={warning} />
              ))}
              {plan.policies && <Acts acts={acts} />}
              {plan.rules && <People people={people} total={countPeople({ affected })} onShowMore={grow} />}
              <Grants grants={grants} onShowMore={grow} />
            </>
          )
        }
      </Loaded>
    </FormSheet>
  );
}

function Acts({ acts }: { acts: Impact["acts"] }) {
  if (acts.length === 0) return <Callout tone="info">{reviewText.noActs}</Callout>;
  const summaries = (forbidden: boolean) =>
    acts.filter((act) => act.forbidden === forbidden).map(({ summary }) => summary);
  return (
    <>
      {summaries(true).length > 0 && (
        <Callout tone="bad" title={reviewText.forbiddenActs}>
          <Sentences items={summaries(true)} />
        </Callout>
      )}
      {summaries(false).length > 0 && (
        <div className="stack tight">
          <h3>{reviewText.acts}</h3>
          <Sentences items={summaries(false)} />
        </div>
      )}
    </>
  );
}

function People({
  people,
  total,
  onShowMore,
}: {
  people: Impact["people"];
  total: number;
  onShowMore(): void;
}) {
  if (people.totalCount === 0) return <Callout tone="info">{reviewText.nobody}</Callout>;
  return (
    <div className="stack tight">
      <h3>{reviewText.people(total)}</h3>
      <Sentences items={people.nodes.map(({ summary }) => summary)} />
      <ShowMore page={people} onPress={onShowMore} />
      <p className="muted small">{reviewText.scope}</p>
    </div>
  );
}

function Grants({ grants, onShowMore }: { grants: Impact["grants"]; onShowMore(): void }) {
  if (grants.totalCount === 0) return <Callout tone="good">{reviewText.noGrants}</Callout>;
  return (
    <div className="stack tight">
      <h3>{reviewText.grants(grants.totalCount)}</h3>
      {grants.nodes.map(({ summary, stops, policies }, index) => (
        <Callout
          key={index}
          tone={stops ? "bad" : "wait"}
          title={stops ? reviewText.stops : reviewText.runsOn}
        >
          <p>{[summary, ...policies.map(({ sentence }) => sentence)].join(" ")}</p>
        </Callout>
      ))}
      <ShowMore page={grants} onPress={onShowMore} />
    </div>
  );
}
