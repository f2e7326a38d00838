import "./staff.css";
import { Lock } from "lucide-react";
import { lazy, Suspense } from "react";
import { BOARD_PATH, DRAW_PATH, LIST_PATH } from "../collab/routes";
import { Empty, Spinner } from "../components/Feedback";
import { routeTo, useRoute } from "../route";
import { pagesText } from "../text/adminPages";
import { arranges, worksWithRecords } from "../workspace/abilities";
import { DraftsContext, useDraftStore } from "./drafts";
import { EmergencyBanner } from "./EmergencyBanner";
import { PageTabs, type TabName } from "./PageTabs";
import { pagesFor } from "./pages";
import { useViewer } from "./viewer";

const Workspace = lazy(() => import("../workspace/Workspace"));
const Admin = lazy(() => import("../admin/Admin"));
const Collaborations = lazy(() => import("../collab/StaffPages"));

/** The workspace, and beside it the pages that the viewer's role has. */
export default function StaffArea() {
  const viewer = useViewer();
  const { operator, roles } = viewer;
  const { path } = useRoute();
  const drafts = useDraftStore();
  const available = pagesFor(operator ? ["operator"] : roles);
  const [, area, wanted] = path.split("/");
  const general = [LIST_PATH, BOARD_PATH, DRAW_PATH].includes(path) ? "collaborations" : "workspace";
  const current = area === "admin" ? available.find((name) => !wanted || name === wanted) : general;
  const collaborates = arranges(viewer) || worksWithRecords(viewer);
  const tabs = collaborates || available.length > 0;

  return (
    <DraftsContext value={drafts}>
      <div className="staff-area" data-tabs={tabs || undefined}>
        <EmergencyBanner />
        {tabs && <PageTabs available={available} collaborates={collaborates} current={current} />}
        <Suspense
          fallback={
            <main className="centred">
              <Spinner />
            </main>
          }
        >
          <Shown page={current} />
        </Suspense>
      </div>
    </DraftsContext>
  );
}

function Shown({ page }: { page: TabName | undefined }) {
  if (page === "workspace") return <Workspace />;
  if (page === "collaborations") return <Collaborations />;
  return page ? <Admin page={page} /> : <NotYours />;
}

function NotYours() {
  return (
    <main className="centred">
      <Empty icon={Lock} title={pagesText.notYours} hint={pagesText.notYoursHint}>
        <a href={routeTo("/")}>{pagesText.toWorkspace}</a>
      </Empty>
    </main>
  );
}
