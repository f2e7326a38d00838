import {
  ClipboardCheck,
  FileUp,
  Grid3x3,
  Handshake,
  History,
  KeyRound,
  type LucideIcon,
  Plug,
  Scale,
  ScrollText,
  Server,
  Siren,
  UserRound,
} from "lucide-react";
import type { CaseKind } from "../api/generated";
import { routeTo } from "../route";

type Duty = "AccessAdmin" | "PrivacyOfficer" | "operator";

/** The pages beside the workspace, and who has them. The server guards what is on them. */
export const pages = {
  accounts: { icon: KeyRound, duties: ["AccessAdmin", "operator"] },
  roles: { icon: Grid3x3, duties: ["AccessAdmin", "operator"] },
  policies: { icon: Scale, duties: ["AccessAdmin", "operator"] },
  files: { icon: FileUp, duties: ["AccessAdmin", "operator"] },
  archives: { icon: Server, duties: ["AccessAdmin", "PrivacyOfficer", "operator"] },
  integrations: { icon: Plug, duties: ["operator"] },
  partners: { icon: Handshake, duties: ["operator"] },
  confirmations: { icon: ClipboardCheck, duties: ["AccessAdmin", "PrivacyOfficer", "operator"] },
  reviews: { icon: Siren, duties: ["PrivacyOfficer", "operator"] },
  audit: { icon: ScrollText, duties: ["PrivacyOfficer", "operator"] },
  history: { icon: History, duties: ["PrivacyOfficer", "operator"] },
  patients: { icon: UserRound, duties: ["PrivacyOfficer"] },
} satisfies Record<string, { icon: LucideIcon; duties: Duty[] }>;

export type PageName = keyof typeof pages;

export const confirmationKinds: CaseKind[] = [
  "MERGE",
  "UNMERGE",
  "CONTACT_CHANGE",
  "ACCOUNT_INVITE",
  "NEW_AGENT",
  "APPOINTMENT",
];
export const reviewKinds: CaseKind[] = ["EMERGENCY_REVIEW", "CONSENT_REVIEW", "IMPORTED_CONSENT", "MISFILED"];

export function pagesFor(duties: string[]): PageName[] {
  const names = Object.keys(pages) as PageName[];
  return names.filter((name) => pages[name].duties.some((duty) => duties.includes(duty)));
}

export const routeToPage = (page: PageName, params?: Record<string, string | undefined>) =>
  routeTo(`/admin/${page}`, params);
