import { ChevronRight, DatabaseZap, EyeOff } from "lucide-react";
import { Empty, Loaded } from "../components/Feedback";
import { useViewer } from "../shell/viewer";
import { text } from "../text/strings";
import { Canvas } from "./canvas/Canvas";
import { useScene } from "./useScene";
import { routeToView } from "./view";

export function MapPane({ focus }: { focus: string | undefined }) {
  const wholeSite = useViewer().operator && !focus;
  const { live, controls } = useScene(focus, wholeSite);
  const focusName = focus && live.data?.focus?.name;

  return (
    <section className="map-pane" aria-label={text.workspace.map}>
      <nav className="trail" aria-label={text.workspace.trail}>
        {focus && (
          <>
            <a href={routeToView({})}>{text.workspace.home}</a>
            <ChevronRight aria-hidden />
          </>
        )}
        <h1>
          {focus
            ? focusName || (live.data === null ? text.workspace.gone : text.common.loading)
            : text.workspace.home}
        </h1>
      </nav>
      <div className="map">
        <Loaded live={live}>
          {(scene) => {
            if (!scene) return <Gone />;
            if (wholeSite && scene.groups.length === 0) return <EmptySite />;
            return <Canvas scene={scene} focus={focus} controls={controls} />;
          }}
        </Loaded>
      </div>
    </section>
  );
}

function Gone() {
  return (
    <Empty icon={EyeOff} title={text.workspace.gone} hint={text.workspace.goneHint}>
      <a href={routeToView({})}>{text.workspace.toHome}</a>
    </Empty>
  );
}

function EmptySite() {
  return (
    <Empty icon={DatabaseZap} title={text.workspace.emptySite} hint={text.workspace.emptySiteHint}>
      <code>{text.workspace.importCommand}</code>
      <p className="muted">{text.workspace.emptySiteNext}</p>
    </Empty>
  );
}
