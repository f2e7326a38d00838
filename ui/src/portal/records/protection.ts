import type { PortalRecordFragment, Sensitivity } from "../../api/generated";
import { recordsText } from "../../text/portalRecords";

/** From least to most closely kept. */
export const LEVELS: Sensitivity[] = [
  "CARE_MANAGEMENT",
  "CLINICAL_MANAGEMENT",
  "CLINICAL_CARE",
  "PRIVILEGED_CARE",
  "PERSONAL_CARE",
];

export const isAbove = (level: Sensitivity, other: Sensitivity) =>
  LEVELS.indexOf(level) > LEVELS.indexOf(other);

/** Hiding these from carers can get a patient the wrong drug, so it always comes with a warning. */
export const isVital = (segment: string | null) => segment === "allergies" || segment === "medications";

/** Says whether emergency access opens a record. */
export function inAnEmergency({
  sealed,
  sensitivity,
  mode,
}: Pick<PortalRecordFragment, "sealed" | "sensitivity" | "mode">) {
  if (sealed) return recordsText.seal.sealed;
  if (sensitivity === "PERSONAL_CARE") return recordsText.seal.tooPersonal;
  return mode === "LOCAL" ? recordsText.seal.local : recordsText.seal.open;
}
