import "./shell.css";
import { lazy, Suspense, useState } from "react";
import type { Session } from "../account/useSession";
import { setClock } from "../api/clock";
import { ViewerDocument } from "../api/generated";
import { request } from "../api/graphql";
import { changes } from "../api/signals";
import { useChangeStream } from "../api/useChangeStream";
import { useLive } from "../api/useLive";
import { Brand } from "../components/Brand";
import { Problem, Spinner } from "../components/Feedback";
import { Toasts } from "../components/Toasts";
import { routeTo } from "../route";
import { text } from "../text/strings";
import { AccountMenu } from "./AccountMenu";
import { DemoBar } from "./DemoBar";
import { RoleNews, useIdentities } from "./Roles";
import { SkipToSearch } from "./SkipToSearch";
import { type Viewer, ViewerContext } from "./viewer";

// Loaded apart, so that a patient's phone never downloads the canvas.
const Portal = lazy(() => import("../portal/Portal"));
const StaffArea = lazy(() => import("./StaffArea"));

async function loadViewer(): Promise<Viewer> {
  const { me, vocabulary } = await request(ViewerDocument, {});
  setClock(me.now);
  return { ...me, vocabulary };
}

export function Shell({ session }: { session: Session }) {
  const connected = useChangeStream();
  const identities = useIdentities(session);
  const { data, error } = useLive("viewer", loadViewer);
  // One failed refresh must not close a sheet that is half filled in.
  const [viewer, setViewer] = useState(data);
  if (data && data !== viewer) setViewer(data);

  const isStaff = viewer?.operator || viewer?.person?.kind === "STAFF";
  const inNoRole = viewer?.person?.kind === "STAFF" && !viewer.position;
  const waiting = (
    <main className="centred">{error ? <Problem error={error} onRetry={changes.emit} /> : <Spinner />}</main>
  );

  return (
    <div className="shell">
      <header>
        {isStaff && <SkipToSearch />}
        {session.demo && viewer && <DemoBar personas={session.demo.personas} session={session} />}
        <div className="top-bar">
          <a href={routeTo("/")}>
            <Brand />
          </a>
          <AccountMenu session={{ ...session, identities }} inNoRole={inNoRole} />
        </div>
        <RoleNews session={session} identities={identities} inNoRole={inNoRole} />
        <div role="status">{!connected && <p className="offline">{text.errors.reconnecting}</p>}</div>
      </header>
      {viewer ? (
        <ViewerContext value={viewer}>
          <Suspense fallback={waiting}>{isStaff ? <StaffArea /> : <Portal />}</Suspense>
        </ViewerContext>
      ) : (
        waiting
      )}
      <Toasts />
    </div>
  );
}
