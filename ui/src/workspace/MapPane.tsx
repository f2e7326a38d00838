import { CalendarClock, ChevronRight, EyeOff, List, ListFilter, X } from "lucide-react";
import { useMemo } from "react";
import { Button, IconButton } from "../components/Button";
import { Empty, Loaded } from "../components/Feedback";
import { useViewer } from "../shell/viewer";
import { text } from "../text/workspace";
import { Canvas } from "./canvas/Canvas";
import { SceneContext } from "./canvas/context";
import { ListView } from "./ListView";
import { FilterNotice } from "./lens/FilterPanel";
import { useFilters, useHoursAhead, useListView, useShownTime } from "./lens/lens";
import { projected, withoutHidden } from "./lens/project";
import { TimeSlider } from "./lens/TimeSlider";
import { useSpotlight } from "./lens/useSpotlight";
import { UnreachablePartners } from "./partners/PartnerNotices";
import { useShares } from "./partners/shares";
import type { Scene } from "./scene";
import { EmptySite } from "./structure/EmptySite";
import { type GroupControls, useScene } from "./useScene";
import { adjust, routeToView, show, useView } from "./view";

export function MapPane({ focus }: { focus: string | undefined }) {
  const wholeSite = useViewer().operator && !focus;
  const { live, controls } = useScene(focus, wholeSite, useShares());
  const focusName = focus && live.data?.focus?.name;

  return (
    <section className="map-pane" aria-label={text.workspace.map}>
      <div className="map-bar">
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
        <LensButtons />
      </div>
      {!focus && <UnreachablePartners />}
      <Loaded live={live}>
        {(scene) => {
          if (!scene) return <Gone />;
          if (wholeSite && scene.groups.length === 0) return <EmptySite />;
          return <SceneView whole={scene} controls={controls} />;
        }}
      </Loaded>
    </section>
  );
}

function LensButtons() {
  const view = useView();
  const asList = useListView();
  const sliding = useHoursAhead() !== undefined;
  const filtering = view.panel === "filters";
  const toggles = [
    {
      label: text.filters.title,
      icon: ListFilter,
      on: filtering,
      toggle: () => show({ ...view, panel: filtering ? undefined : "filters" }),
    },
    {
      label: text.ahead.title,
      icon: CalendarClock,
      on: sliding,
      toggle: () => adjust({ ahead: sliding ? undefined : "0" }),
    },
    {
      label: text.workspace.list,
      icon: List,
      on: asList,
      toggle: () => show({ ...view, as: asList ? undefined : "list" }),
    },
  ];
  return toggles.map(({ label, icon, on, toggle }) => (
    <Button key={label} look="quiet" small icon={icon} aria-label={label} aria-pressed={on} onPress={toggle}>
      <span className="on-wide">{label}</span>
    </Button>
  ));
}

function SceneView({ whole, controls }: { whole: Scene; controls: GroupControls }) {
  const view = useView();
  const { hide } = useFilters();
  const hours = useHoursAhead();
  const { at, ahead } = useShownTime();
  const future = ahead ? at : undefined;
  const scene = useMemo(() => {
    const filtered = withoutHidden(whole, hide);
    return future ? projected(filtered, future) : filtered;
  }, [whole, hide, future]);
  const spotlight = useSpotlight(scene);

  return (
    <SceneContext value={{ scene, controls, spotlight }}>
      <FilterNotice />
      {hours !== undefined && <TimeSlider scene={scene} hours={hours} />}
      {spotlight?.reason && (
        <div className="strip" data-tone="info">
          <p role="status">{spotlight.reason.explanation}</p>
          <IconButton
            icon={X}
            label={text.inspector.hidePath}
            onPress={() => show({ ...view, why: undefined })}
          />
        </div>
      )}
      {useListView() ? <ListView /> : <Canvas />}
    </SceneContext>
  );
}

function Gone() {
  return (
    <Empty icon={EyeOff} title={text.workspace.gone} hint={text.workspace.goneHint}>
      <a href={routeToView({})}>{text.workspace.toHome}</a>
    </Empty>
  );
}
