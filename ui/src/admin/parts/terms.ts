import type { Sensitivity } from "../../api/generated";
import { adminText } from "../../text/admin";
import { capitalise } from "../../text/format";
import { keysOf } from "./params";

export interface Term {
  name: string;
  label: string;
}

export const termOptions = (terms: Term[]) =>
  terms.map(({ name, label }) => ({ value: name, label: capitalise(label) }));

const sensitivities = keysOf(adminText.levels);

/** From 1 to 5, and 0 for none. */
export const levelOf = (sensitivity: Sensitivity | null) =>
  sensitivity ? sensitivities.indexOf(sensitivity) + 1 : 0;

export const describeLevel = (sensitivity: Sensitivity) =>
  adminText.level(levelOf(sensitivity), adminText.levels[sensitivity]);

export const levelOptions = sensitivities.map((value) => ({ value, label: describeLevel(value) }));

export const asSensitivity = (value: string) => sensitivities.find((known) => known === value);
