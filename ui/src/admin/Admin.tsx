import "./admin.css";
import type { ComponentType } from "react";
import type { PageName } from "../shell/pages";
import { AccountsPage } from "./accounts/AccountsPage";
import { ArchivesPage } from "./archives/ArchivesPage";
import { AuditPage } from "./audit/AuditPage";
import { ConfirmationsPage } from "./cases/ConfirmationsPage";
import { ReviewsPage } from "./cases/ReviewsPage";
import { FilesPage } from "./files/FilesPage";
import { HistoryPage } from "./history/HistoryPage";
import { IntegrationsPage } from "./integrations/IntegrationsPage";
import { PartnersPage } from "./partners/PartnersPage";
import { PatientsPage } from "./patients/PatientsPage";
import { PoliciesPage } from "./policies/PoliciesPage";
import { RulesPage } from "./rules/RulesPage";

const components: Record<PageName, ComponentType> = {
  accounts: AccountsPage,
  roles: RulesPage,
  policies: PoliciesPage,
  files: FilesPage,
  archives: ArchivesPage,
  integrations: IntegrationsPage,
  partners: PartnersPage,
  confirmations: ConfirmationsPage,
  reviews: ReviewsPage,
  audit: AuditPage,
  history: HistoryPage,
  patients: PatientsPage,
};

export default function Admin({ page }: { page: PageName }) {
  const Shown = components[page];
  return <Shown />;
}
