import type { GrantInput, Kind } from "../api/generated";
import type { Named } from "../api/types";
import { nameRecord } from "../text/format";
import { choiceText } from "../text/recordChoice";
import { text } from "../text/strings";

/** A patient's chart, or one segment of it. */
export interface ChartPart {
  patient: Named;
  segment?: string;
}

/** What is about to be shared: one record, one part of a chart, or all of it. */
export interface Subject {
  name: string;
  scope: Pick<GrantInput, "records" | "patient" | "segments">;
  /** Set where single records can be chosen in place of all. */
  part?: ChartPart;
}

export const GRANTEE_KINDS: Kind[] = ["STAFF", "TEAM", "WARD", "INSTITUTION"];

export function recordSubject(record: Named & { date?: string | null }): Subject {
  return { name: nameRecord(record), scope: { records: [record.id] } };
}

export function patientSubject(patient: Named): Subject {
  return { name: text.share.allOf(patient.name), scope: { patient: patient.id }, part: { patient } };
}

export function segmentSubject(patient: Named, segment: string, label: string): Subject {
  return {
    name: text.share.segmentOf(label, patient.name),
    scope: { patient: patient.id, segments: [segment] },
    part: { patient, segment },
  };
}

export function chosenSubject({ patient }: ChartPart, records: string[]): Subject {
  return { name: choiceText.chosenOf(records.length, patient.name), scope: { records } };
}
