import type { GrantInput, Kind } from "../api/generated";
import type { Named } from "../api/types";
import { nameRecord } from "../text/format";
import { text } from "../text/strings";

/** What is about to be shared: one record, one part of a chart, or all of it. */
export interface Subject {
  name: string;
  scope: Pick<GrantInput, "records" | "patient" | "segments">;
}

export const GRANTEE_KINDS: Kind[] = ["STAFF", "TEAM", "WARD", "INSTITUTION"];

export function recordSubject(record: Named & { date?: string | null }): Subject {
  return { name: nameRecord(record), scope: { records: [record.id] } };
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
