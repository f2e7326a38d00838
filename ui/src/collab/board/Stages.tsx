import { Circle, CircleCheck, Clock } from "lucide-react";
import { type ReactNode, useId } from "react";
import { useNow } from "../../api/clock";
import type { BoardFragment, BoardStepFragment, PlayedFrameFragment, StepState } from "../../api/generated";
import { collabText } from "../../text/collab";
import { dotted, formatList, formatMoment, MINUTE } from "../../text/format";
import { text } from "../../text/strings";
import { stagesOf } from "../stages";
import { formatExactly, isFinal, StepBadge, stepTones } from "../states";

const words = collabText.board;
const URGENT = 10 * MINUTE;

interface Props {
  collaboration: BoardFragment;
  /** Shows the steps as they were then. */
  frame?: PlayedFrameFragment;
}

/** The steps in their order, with those that can run together in one column. */
export function Stages({ collaboration: { steps, workflow }, frame }: Props) {
  const nameOf = (key: string) => steps.find((step) => step.key === key)?.name ?? key;
  return (
    <ol className="stages" aria-label={words.steps}>
      {stagesOf(steps).map((stage) => (
        <li key={stage[0]?.key} className="stack tight">
          {stage.map((step) => {
            const then = frame?.steps.find(({ key }) => key === step.key);
            const minutes = workflow.steps.find(({ key }) => key === step.key)?.constraints.minutesToComplete;
            return (
              <StepCard key={step.key} name={step.name} state={then?.state ?? step.state}>
                {step.after.length > 0 && (
                  <p className="muted">{words.after(formatList(step.after.map(nameOf)))}</p>
                )}
                {!then && <Timing step={step} minutes={minutes} />}
                {!then && needsExplaining(step) && <p>{step.summary}</p>}
                <People team={then ? teamAt(step, then) : teamNow(step)} />
                {!then && <StepDuties step={step} />}
              </StepCard>
            );
          })}
        </li>
      ))}
    </ol>
  );
}

/** A step that waits for others says so already. */
const needsExplaining = ({ state, after }: BoardStepFragment) =>
  state === "FAILED" || state === "READY" || (state === "WAITING" && after.length === 0);

/** Someone who was replaced stays only in a step that is over, as a part of its history. */
const teamNow = ({ team, state }: BoardStepFragment) =>
  team.filter(({ replaced }) => !replaced || isFinal(state));

function teamAt({ team }: BoardStepFragment, then: PlayedFrameFragment["steps"][number]) {
  return team.map(({ member }) => {
    const among = (people: { id: string }[]) => people.some(({ id }) => id === member.person.id);
    return { member, replaced: false, joined: among(then.joined), signedOff: among(then.signedOff) };
  });
}

function StepCard({ name, state, children }: { name: string; state: StepState; children: ReactNode }) {
  const id = useId();
  return (
    <article className="card stack tight step-card" data-tone={stepTones[state]} aria-labelledby={id}>
      <div className="row spread">
        <h3 id={id}>{name}</h3>
        <StepBadge state={state} />
      </div>
      {children}
    </article>
  );
}

function Timing({ step, minutes }: { step: BoardStepFragment; minutes: number | null | undefined }) {
  if (isFinal(step.state)) return step.ended && <p className="muted">{formatMoment(step.ended)}</p>;
  if (!minutes || step.activated) return <TimeLeft until={step.deadline} />;
  const allowed = words.allowed(formatExactly(minutes * MINUTE));
  const say = (left: string) => dotted(allowed, step.state === "READY" ? words.beginWithin(left) : "");
  return <TimeLeft until={step.deadline} say={say} />;
}

export function TimeLeft({ until, say = text.time.left }: { until: string; say?(left: string): string }) {
  const left = Date.parse(until) - useNow();
  return (
    <p className="step-time" data-urgent={left < URGENT || undefined}>
      <Clock aria-hidden />
      {say(formatExactly(left))}
    </p>
  );
}

function People({ team }: Pick<BoardStepFragment, "team">) {
  return (
    <ul className="step-people" aria-label={words.team}>
      {team.map(({ member: { person, name }, joined, signedOff, replaced }) => (
        <li key={person.id} className="row spread">
          <span className={joined || signedOff ? undefined : "muted"}>
            {replaced ? words.replaced(name) : name}
          </span>
          {(joined || signedOff) && (
            <span className="badge" data-tone={signedOff ? "good" : "info"}>
              {dotted(joined ? words.present : "", signedOff ? words.signedOff : "")}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}

function StepDuties({ step: { duties, state } }: { step: BoardStepFragment }) {
  if (duties.length === 0) return null;
  return (
    <details open={state === "READY" || state === "ACTIVE"}>
      <summary>{words.duties(duties.filter(({ met }) => met).length, duties.length)}</summary>
      <Duties duties={duties} />
    </details>
  );
}

export function Duties({ duties }: Pick<BoardFragment, "duties">) {
  return (
    <ul className="duties">
      {duties.map(({ summary, met }, index) => {
        const Icon = met ? CircleCheck : Circle;
        return (
          <li key={index} data-met={met || undefined}>
            <Icon role="img" aria-label={met ? words.met : words.awaited} />
            {summary}
          </li>
        );
      })}
    </ul>
  );
}
