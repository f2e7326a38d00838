import { useEffect, useState } from "react";
import { setClock } from "../api/clock";
import { BearerVisitDocument } from "../api/generated";
import { request } from "../api/graphql";
import { useChangeStream } from "../api/useChangeStream";
import { useLive } from "../api/useLive";
import { Brand } from "../components/Brand";
import { Button } from "../components/Button";
import { Loaded } from "../components/Feedback";
import { ReadingList, TimeLeft } from "../portal/records/ReadingList";
import { routeTo, useRoute } from "../route";
import { accountText } from "../text/account";
import { text } from "../text/strings";
import { signOutBearer } from "./bearer";
import { VISIT_PATH } from "./paths";
import type { Session } from "./useSession";
import { VisitEnded } from "./VisitEnded";

const words = accountText.visit;

/** All that the bearer of a visit pass sees. */
export default function Visit({ session }: { session: Session }) {
  const [ended, setEnded] = useState(false);
  const { path } = useRoute();

  useEffect(() => {
    if (path !== VISIT_PATH) window.location.replace(routeTo(VISIT_PATH));
  }, [path]);

  useEffect(() => {
    if (!ended) return;
    signOutBearer().catch(() => {
      // The pass opens nothing any more, so a sign-in that is left over does no harm.
    });
  }, [ended]);

  return ended ? <VisitEnded session={session} /> : <OpenVisit session={session} setEnded={setEnded} />;
}

async function loadVisit() {
  const { me } = await request(BearerVisitDocument, {});
  setClock(me.now);
  const pass = me.visitPass?.state === "ACTIVE" ? me.visitPass : undefined;
  return { pass, left: pass ? Date.parse(pass.until) - Date.parse(me.now) : 0 };
}

function OpenVisit({ session, setEnded }: { session: Session; setEnded(ended: boolean): void }) {
  const connected = useChangeStream();
  const live = useLive("visit", loadVisit);
  const left = live.data?.left;

  // The screen closes on time even when the server cannot be reached.
  useEffect(() => {
    if (left === undefined) return;
    const timer = setTimeout(() => setEnded(true), left);
    return () => clearTimeout(timer);
  }, [left, setEnded]);

  return (
    <div className="shell">
      <header>
        <div className="top-bar">
          <Brand />
          <Button small onPress={() => session.switchWith(signOutBearer)}>
            {words.finish}
          </Button>
        </div>
        <div role="status">{!connected && <p className="offline">{text.errors.reconnecting}</p>}</div>
      </header>
      <main className="visit">
        <Loaded live={live}>
          {({ pass }) =>
            pass && (
              <div className="stack">
                <h1>{pass.records[0] ? words.title(pass.records[0].patient.name) : words.untitled}</h1>
                <p className="muted">{words.intro(pass.bearer ?? "")}</p>
                <TimeLeft until={pass.until} />
                <ReadingList records={pass.records} empty={words.empty} />
              </div>
            )
          }
        </Loaded>
      </main>
    </div>
  );
}
