import {
  BedDouble,
  ClipboardList,
  FileText,
  FlaskConical,
  HandHeart,
  HeartHandshake,
  Hospital,
  IdCard,
  type LucideIcon,
  NotebookPen,
  Pill,
  Receipt,
  ScanLine,
  Settings,
  Stethoscope,
  Syringe,
  TriangleAlert,
  UserRound,
  UsersRound,
} from "lucide-react";
import type { Kind } from "../api/generated";

export type IconKind = Kind | "OPERATOR";

const kindIcons: Record<IconKind, LucideIcon> = {
  INSTITUTION: Hospital,
  WARD: BedDouble,
  TEAM: UsersRound,
  STAFF: Stethoscope,
  PATIENT: UserRound,
  RELATIVE: HeartHandshake,
  RECORD: FileText,
  OPERATOR: Settings,
};

// A segment that a site adds gets the plain record icon.
const segmentIcons = new Map<string, LucideIcon>([
  ["demographics", IdCard],
  ["billing", Receipt],
  ["social", HandHeart],
  ["allergies", TriangleAlert],
  ["medications", Pill],
  ["diagnoses", ClipboardList],
  ["labs", FlaskConical],
  ["imaging", ScanLine],
  ["procedures", Syringe],
  ["notes", NotebookPen],
]);

/** The sign-in routes leave the operator's kind empty. */
export function kindOfAccount(kind: string): IconKind {
  return kind === "STAFF" || kind === "PATIENT" || kind === "RELATIVE" ? kind : "OPERATOR";
}

export function KindIcon({ kind, segment }: { kind: IconKind; segment?: string | null }) {
  const Icon = segmentIcons.get(segment ?? "") ?? kindIcons[kind];
  return (
    <span className="kind-icon" data-kind={kind}>
      <Icon aria-hidden />
    </span>
  );
}
