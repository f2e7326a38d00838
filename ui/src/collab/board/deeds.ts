import {
  ActInStepDocument,
  type ActInStepMutationVariables,
  type BoardStepFragment,
  type StepOutcomesFragment,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { collabText } from "../../text/collab";

export type Permission = BoardStepFragment["permissions"][number];

/** One permission of one step, as the member chose it. */
export interface Chosen {
  collaboration: string;
  step: string;
  permission: Permission;
}

type Deed = Pick<ActInStepMutationVariables, "name" | "text" | "record" | "waive">;

/** Adds to a confirmation that the step is complete, if the server says so. */
export function withOutcome(said: string, { steps }: StepOutcomesFragment, key: string): string {
  const step = steps.find((other) => other.key === key);
  return step?.state === "COMPLETED" ? `${said} ${collabText.part.complete(step.name)}` : said;
}

/** Exercises a permission in one request, and returns the confirmation. */
export async function act({ collaboration, step, permission }: Chosen, deed: Deed, said: string) {
  const { actInStep } = await mutate(ActInStepDocument, {
    collaboration,
    step,
    permission: permission.key,
    ...deed,
  });
  return withOutcome(said, actInStep, step);
}
