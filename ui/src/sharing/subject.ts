import type { GrantInput, Kind } from "../api/generated";
import type { Named } from "../api/types";
import { text } from "../text/strings";

/** What is about to be shared: one record, one part of a chart, or all of it. */
export interface Subject {
  name: string;
  scope: Pick<GrantInput, "records" | "patient" | "segments">;
}

export const GRANTEE_KINDS: Kind[] = ["STAFF", "TEAM", "WARD", "INSTITUTION"];

export function recordSubject(record: Named): Subject {
  return { name: record.name, scope: { records: [record.id] } };
}

export function patientSubject(patient: Named): Subject {
  return { name: text.share.allOf(patient.name), scope: { patient: patient.id } };
}

export function segmentSubject(patient: Named, segment: string, label: string): Subject {
  return {
    name: text.share.segmentOf(label, patient.name),
    scope: { patient: patient.id, segments: [segment] },
  };
}
