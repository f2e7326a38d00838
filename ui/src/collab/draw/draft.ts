import type { LimitsFragment, TemplateFragment } from "../../api/generated";
import type { GraphNode } from "../../api/types";
import { drawText } from "../../text/collabDraw";
import { type Candidate, positionsOf } from "../PositionField";

type Saved = TemplateFragment["workflow"];
export type Limits = LimitsFragment;
export type Seat = Saved["seats"][number];
export type Permission = Saved["steps"][number]["permissions"][number] & { record?: string | null };
export type Step = Omit<Saved["steps"][number], "permissions"> & { permissions: Permission[] };
export type Workflow = Omit<Saved, "steps"> & { steps: Step[] };

export interface Draft {
  /** The template that it came from, or was last saved as. */
  template?: string;
  /** The version of that template which it started from. */
  basedOn?: number;
  patient?: string;
  workflow: Workflow;
  members: (Candidate & { seat: string })[];
}

export interface Editing {
  draft: Draft;
  onChange(draft: Draft): void;
}

const noLimits: Limits = {
  from: null,
  until: null,
  lifetimeMinutes: null,
  minutesToComplete: null,
  minPeople: null,
  maxPeople: null,
  minPermissions: null,
  maxPermissions: null,
  strict: [],
  relaxed: [],
  roles: [],
};

function freeName(taken: string[], name: (place: number) => string): string {
  let place = 1;
  while (taken.includes(name(place))) place++;
  return name(place);
}

const freeKey = (noun: string, others: { key: string }[]) =>
  freeName(
    others.map(({ key }) => key),
    (place) => `${noun}-${place}`,
  );

const without = (keys: string[], gone: string) => keys.filter((key) => key !== gone);

export const newPermission = (others: Permission[]): Permission => ({
  key: freeKey("permission", others),
  label: null,
  action: "read",
  segment: null,
  seats: [],
  required: false,
});

export const newStep = (others: Step[]): Step => ({
  key: freeKey("step", others),
  name: freeName(
    others.map(({ name }) => name),
    drawText.newStep,
  ),
  after: [],
  team: [],
  permissions: [],
  constraints: noLimits,
});

export const blankWorkflow: Workflow = { name: "", seats: [], steps: [newStep([])], constraints: noLimits };

export const amend = (draft: Draft, changed: Partial<Workflow>): Draft => ({
  ...draft,
  workflow: { ...draft.workflow, ...changed },
});

const undated = (limits: Limits): Limits => ({ ...limits, from: null, until: null });

/** A permission on one record is left out, since on its segment it would open more. */
export const asTemplate = (workflow: Workflow): Workflow => ({
  ...workflow,
  constraints: undated(workflow.constraints),
  steps: workflow.steps.map((step) => ({
    ...step,
    constraints: undated(step.constraints),
    permissions: step.permissions.filter(({ record }) => !record),
  })),
});

export const editStep = (draft: Draft, key: string, edit: (step: Step) => Partial<Step>) =>
  amend(draft, {
    steps: draft.workflow.steps.map((step) => (step.key === key ? { ...step, ...edit(step) } : step)),
  });

export const connect = (draft: Draft, first: string, then: string) =>
  editStep(draft, then, ({ after }) => ({ after: [...without(after, first), first] }));

export const removeStep = (draft: Draft, gone: string) =>
  amend(draft, {
    steps: draft.workflow.steps
      .filter(({ key }) => key !== gone)
      .map((step) => ({ ...step, after: without(step.after, gone) })),
  });

function limitsFor(team: string[], limits: Limits): Limits {
  const kept = (keys: string[]) => keys.filter((key) => team.includes(key));
  return {
    ...limits,
    strict: kept(limits.strict),
    relaxed: limits.relaxed.map(kept).filter((set) => set.length > 0),
  };
}

/** A permission that was only for seats which have left goes too, since with no seat it would be for all. */
export function withTeam(step: Step, team: string[]): Step {
  const permissions = step.permissions.flatMap((permission) => {
    const seats = permission.seats.filter((key) => team.includes(key));
    return seats.length === 0 && permission.seats.length > 0 ? [] : [{ ...permission, seats }];
  });
  return { ...step, team, permissions, constraints: limitsFor(team, step.constraints) };
}

export function newSeat(others: Seat[], role: { name: string; label: string }): Seat {
  const label = freeName(
    others.map((seat) => seat.label),
    (place) => (place > 1 ? `${role.label} ${place}` : role.label),
  );
  return { key: freeKey("seat", others), label, role: role.name };
}

const enlist = (draft: Draft, seat: string, step: string) =>
  editStep(draft, step, ({ team }) => ({ team: team.includes(seat) ? team : [...team, seat] }));

export const addSeat = (draft: Draft, seat: Seat, step: string) =>
  enlist(amend(draft, { seats: [...draft.workflow.seats, seat] }), seat.key, step);

export const vacate = (draft: Draft, seat: string): Draft => ({
  ...draft,
  members: draft.members.filter((member) => member.seat !== seat),
});

export function removeSeat(draft: Draft, gone: string): Draft {
  const seats = draft.workflow.seats.filter(({ key }) => key !== gone);
  return amend(vacate(draft, gone), {
    seats,
    steps: draft.workflow.steps.map((step) => withTeam(step, without(step.team, gone))),
    constraints: limitsFor(
      seats.map(({ key }) => key),
      draft.workflow.constraints,
    ),
  });
}

export const memberIn = (draft: Draft, seat: string) => draft.members.find((member) => member.seat === seat);

/** Nobody has two seats, so the person leaves any other. */
export function fill(draft: Draft, seat: string, person: GraphNode, position?: number): Draft {
  const role = draft.workflow.seats.find(({ key }) => key === seat)?.role;
  const fitting = Math.max(
    0,
    positionsOf(person).findIndex((held) => held.role.name === role),
  );
  const others = vacate(draft, seat).members.filter((member) => member.person.id !== person.id);
  return { ...draft, members: [...others, { seat, person, position: position ?? fitting }] };
}

/** Brings the person's seat into the step, or makes one for their role. */
export function addToStep(draft: Draft, step: string, person: GraphNode): Draft {
  const own = draft.members.find((member) => member.person.id === person.id);
  if (own) return enlist(draft, own.seat, step);
  const [held] = positionsOf(person);
  if (!held) return draft;
  const seat = newSeat(draft.workflow.seats, held.role);
  return fill(addSeat(draft, seat, step), seat.key, person);
}

/** Returns nothing where an empty seat may be meant for a wider role than the person's, so that they must say. */
export function dropOnStep(draft: Draft, step: string, person: GraphNode): Draft | undefined {
  const team = draft.workflow.steps.find(({ key }) => key === step)?.team ?? [];
  const empty = draft.workflow.seats.filter(({ key }) => team.includes(key) && !memberIn(draft, key));
  const seated = draft.members.some((member) => member.person.id === person.id);
  if (seated || empty.length === 0) return addToStep(draft, step, person);
  const exact = empty.find((seat) => positionsOf(person).some(({ role }) => role.name === seat.role));
  return exact && fill(draft, exact.key, person);
}
