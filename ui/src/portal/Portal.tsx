import "./portal.css";
import { ChevronLeft } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { PortalInboxDocument, PortalViewerDocument, type PortalViewerQuery } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Loaded, Spinner } from "../components/Feedback";
import { useGrowingList } from "../components/ShowMore";
import { useRoute } from "../route";
import { useViewer } from "../shell/viewer";
import { portalText } from "../text/portal";
import { ActingFor } from "./ActingFor";
import { ChartContext, usePortalRoutes } from "./chart";
import { Inbox } from "./inbox/Inbox";
import { inbox, pagesFor } from "./pages";
import { Tabs } from "./Tabs";

const RecordSheet = lazy(() => import("./records/RecordSheet"));

export default function Portal() {
  const live = useQuery(PortalViewerDocument, {});
  // One failed refresh must not close a sheet that is half filled in.
  const [known, setKnown] = useState(live.data);
  if (live.data && live.data !== known) setKnown(live.data);

  if (known) return <Frame {...known} />;
  return (
    <main className="centred">
      <Loaded live={live}>{() => null}</Loaded>
    </main>
  );
}

function Frame({ me, vocabulary: { segments } }: PortalViewerQuery) {
  const { person, unreadNotices } = useViewer();
  const { canBreakGlass, mergedAway } = me;
  // A chart that was merged into another is empty, so the inbox explains that in its place.
  const represents = me.represents.filter(({ id }) => !mergedAway || id !== person?.id);
  const { path, params } = useRoute();
  const routes = usePortalRoutes();
  const { first, grow } = useGrowingList(10);
  const requests = useQuery(PortalInboxDocument, { first });
  const open = requests.data
    ? requests.data.consentRequests.totalCount + requests.data.accessRequests.totalCount
    : 0;

  const withId = (id?: string | null) => represents.find((patient) => patient.id === id);
  const patient = withId(params.get("for")) ?? withId(person?.id) ?? represents.at(0);
  const chart = patient && { patient, own: patient.id === person?.id, segments };
  const pages = pagesFor(chart);
  const page = pages.find((candidate) => candidate.path === path) ?? inbox;
  const record = chart && params.get("record");

  return (
    <ChartContext value={chart}>
      <div className="portal">
        {chart && <Tabs pages={pages} current={page.parent ?? page} waiting={open + unreadNotices} />}
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus */}
        <main key={page.path} tabIndex={0}>
          {chart && <ActingFor represents={represents} />}
          <div key={patient?.id} className="portal-page stack">
            {page.parent && (
              <a
                className="portal-back"
                href={routes.to(page.parent.path)}
                aria-label={portalText.backTo(page.parent.title)}
              >
                <ChevronLeft aria-hidden />
                {page.parent.title}
              </a>
            )}
            <h1>{page.title}</h1>
            <Suspense fallback={<Spinner />}>
              {page.Content ? (
                <page.Content />
              ) : (
                <Inbox
                  patient={patient}
                  canBreakGlass={canBreakGlass}
                  mergedAway={mergedAway}
                  requests={requests}
                  onShowMore={grow}
                />
              )}
            </Suspense>
          </div>
        </main>
        <Suspense>{record && <RecordSheet key={record} id={record} />}</Suspense>
      </div>
    </ChartContext>
  );
}
