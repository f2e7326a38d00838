import { Check, LogIn } from "lucide-react";
import { useId } from "react";
import {
  type BoardStepFragment,
  JoinStepDocument,
  LeaveStepDocument,
  SignOffStepDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { ShowMore } from "../../components/ShowMore";
import { toast } from "../../components/Toasts";
import { collabText } from "../../text/collab";
import { Acts } from "./Acts";
import type { Followed } from "./Board";
import { Chart } from "./Chart";
import { type Chosen, withOutcome } from "./deeds";
import { TimeLeft } from "./Stages";

const words = collabText.part;

interface Props {
  collaboration: Followed;
  step: BoardStepFragment;
  onShowMore(): void;
  onOpen(chosen: Chosen): void;
}

function standing({ me, state, summary }: BoardStepFragment): string {
  if (me?.reading) return words.reading;
  if (me?.signedOff) return words.signedOff;
  if (me?.joined) return state === "ACTIVE" ? words.signOffHint : `${words.joined} ${summary}`;
  return state === "ACTIVE" ? words.joinHint : summary;
}

export function MyPart({ collaboration, step, onShowMore, onOpen }: Props) {
  const { run, busy, error } = useAction();
  const titleId = useId();
  const { me, state } = step;
  const where = { collaboration: collaboration.id, step: step.key };
  const chart = collaboration.charts.find(({ key }) => key === step.key)?.chart;
  const urges = !me?.joined && !me?.signedOff && state !== "WAITING";

  async function leave() {
    const { leaveStep } = await mutate(LeaveStepDocument, where);
    toast(withOutcome(words.left, leaveStep, step.key));
  }

  async function signOff() {
    const { signOffStep } = await mutate(SignOffStepDocument, where);
    toast(withOutcome(words.signedOff, signOffStep, step.key));
  }

  return (
    <section className="card stack my-part" data-state={state} aria-labelledby={titleId}>
      <div className="board-heading">
        <div>
          <h2 id={titleId}>{words.title(step.name)}</h2>
          <p className="muted small" role="status">
            {standing(step)}
          </p>
        </div>
        {step.activated && <TimeLeft until={step.deadline} />}
        <div className="admin-buttons">
          {/* One button for both, so that it keeps the focus. */}
          <Button
            look={urges ? "primary" : "plain"}
            icon={me?.joined ? undefined : LogIn}
            busy={busy}
            onPress={() => run(() => (me?.joined ? leave() : mutate(JoinStepDocument, where)))}
          >
            {me?.joined ? words.leave : state === "WAITING" ? words.joinEarly : words.join}
          </Button>
          {me?.attended && (!me.signedOff || me.reading) && (
            <Button look={urges ? "plain" : "primary"} icon={Check} busy={busy} onPress={() => run(signOff)}>
              {words.signOff}
            </Button>
          )}
        </div>
      </div>
      <Problem error={error} />
      {me?.joined && state === "ACTIVE" && chart && (
        <div className="my-work">
          <Acts collaboration={collaboration} step={step} onOpen={onOpen} />
          <section className="stack tight" aria-label={words.chart}>
            <h3>{words.chart}</h3>
            <Chart records={chart.nodes} empty={words.noChart} />
            <ShowMore page={chart} onPress={onShowMore} />
          </section>
        </div>
      )}
    </section>
  );
}
