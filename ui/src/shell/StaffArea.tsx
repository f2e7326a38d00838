import "./staff.css";
import { Lock } from "lucide-react";
import { lazy, Suspense } from "react";
import { Empty, Spinner } from "../components/Feedback";
import { routeTo, useRoute } from "../route";
import { pagesText } from "../text/adminPages";
import { DraftsContext, useDraftStore } from "./drafts";
import { PageTabs } from "./PageTabs";
import { pagesFor } from "./pages";
import { useViewer } from "./viewer";

const Workspace = lazy(() => import("../workspace/Workspace"));
const Admin = lazy(() => import("../admin/Admin"));

/** The workspace, and beside it the pages that the viewer's role has. */
export default function StaffArea() {
  const { operator, roles } = useViewer();
  const { path } = useRoute();
  const drafts = useDraftStore();
  const available = pagesFor(operator ? ["operator"] : roles);
  const [, area, wanted] = path.split("/");
  const current = area === "admin" ? available.find((name) => !wanted || name === wanted) : "workspace";

  return (
    <DraftsContext value={drafts}>
      <div className="staff-area" data-tabs={available.length > 0 || undefined}>
        {available.length > 0 && <PageTabs available={available} current={current} />}
        <Suspense
          fallback={
            <main className="centred">
              <Spinner />
            </main>
          }
        >
          {current === "workspace" ? <Workspace /> : current ? <Admin page={current} /> : <NotYours />}
        </Suspense>
      </div>
    </DraftsContext>
  );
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
