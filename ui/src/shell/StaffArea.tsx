import "./staff.css";
import { Lock } from "lucide-react";
import { lazy, Suspense, useEffect, useState } from "react";
import { AdminStandingDocument } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Empty, Loaded, Spinner } from "../components/Feedback";
import { routeTo, useRoute } from "../route";
import { pagesText } from "../text/adminPages";
import { PageTabs } from "./PageTabs";
import { pagesFor } from "./pages";
import { StandingContext } from "./standing";
import { useViewer } from "./viewer";

const loadWorkspace = () => import("../workspace/Workspace");
const Workspace = lazy(loadWorkspace);
const Admin = lazy(() => import("../admin/Admin"));

function useDrafts() {
  const [drafts] = useState(() => new Map<string, unknown>());
  useEffect(() => {
    const warn = (event: Event) => drafts.size > 0 && event.preventDefault();
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [drafts]);
  return drafts;
}

/** The workspace, and beside it the pages that the viewer's role has. */
export default function StaffArea() {
  const { operator } = useViewer();
  const { path } = useRoute();
  const drafts = useDrafts();
  const live = useQuery(AdminStandingDocument, {});
  // One failed refresh must not close a sheet that is half filled in.
  const [known, setKnown] = useState(live.data);
  if (live.data && live.data !== known) setKnown(live.data);
  // Downloads while the roles are asked for. A failure shows when the workspace is rendered.
  useEffect(() => void loadWorkspace().catch(() => {}), []);

  if (!known) {
    return (
      <main className="centred">
        <Loaded live={live}>{() => null}</Loaded>
      </main>
    );
  }

  const available = pagesFor(operator ? ["operator"] : known.me.roles);
  const [, area, wanted] = path.split("/");
  const current = area === "admin" ? available.find((name) => !wanted || name === wanted) : "workspace";
  const institution = known.me.position?.institution.id;

  return (
    <StandingContext value={{ institution, segments: known.vocabulary.segments, drafts }}>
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
    </StandingContext>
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
