import { useReactFlow } from "@xyflow/react";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { type Camera, fit, reveal, type Screen } from "../layout/camera";
import type { Diagram } from "../layout/diagram";
import { type Box, boundsOf } from "../layout/geometry";
import type { Shape } from "../layout/layOut";
import { useOpening } from "../opening";
import { useView } from "../view";

const GLIDE_MS = 250;

/** The camera stays where the user put it, and moves only to show what would otherwise be missed. */
export function useCamera({ tiles, shape }: Diagram & { shape: Shape }, screen: Screen) {
  const flow = useReactFlow();
  // The faded rest gives way when grants need the room.
  const hasGrants = tiles.some(({ content }) => content.type === "grant");
  const bounds = boundsOf(
    tiles.filter(({ content, lit }) => content.type !== "outskirt" || lit || !hasGrants),
  );
  const fitted = () => fit(bounds, screen, shape === "star");
  const { selected, why } = useView();
  const chosen = tiles.find(({ content }) => content.type === "member" && content.node.id === selected);
  const [start] = useState(() => (chosen ? reveal(chosen, fitted(), screen) : fitted()));

  function glide(camera: Camera) {
    const still = window.matchMedia("(prefers-reduced-motion: reduce)").matches;
    void flow.setViewport(camera, { duration: still ? 0 : GLIDE_MS, interpolate: "linear" });
  }
  const bringIntoView = (box: Box) => glide(reveal(box, flow.getViewport(), screen));

  const last = useRef({ right: bounds.x + bounds.width, screenWidth: screen.width });
  const followWidth = useEffectEvent((right: number, screenWidth: number) => {
    const { x, zoom } = flow.getViewport();
    const grewOutOfView = right > last.current.right && right * zoom + x > screenWidth;
    if (grewOutOfView || screenWidth !== last.current.screenWidth) glide(fitted());
    last.current = { right, screenWidth };
  });
  useEffect(() => followWidth(bounds.x + bounds.width, screen.width), [bounds.x, bounds.width, screen.width]);

  // What a search selects may lie outside the view, or come only after the rest of the map.
  const { count } = useOpening();
  const choice = chosen && !why && `${count} ${chosen.id}`;
  const lastChoice = useRef(choice);
  useEffect(() => {
    if (chosen && choice && choice !== lastChoice.current) bringIntoView(chosen);
    lastChoice.current = choice;
  });

  const path = why ? tiles.filter(({ lit }) => lit) : [];
  const pathKey = path.map(({ id }) => id).join();
  const showPath = useEffectEvent(() => bringIntoView(boundsOf(path)));
  useEffect(() => {
    if (pathKey) showPath();
  }, [pathKey]);

  // A group's size is known only once it has been laid out again.
  const toggledGroup = useRef<string>(undefined);
  useEffect(() => {
    const group = tiles.filter(
      ({ content }) => "group" in content && content.group.key === toggledGroup.current,
    );
    toggledGroup.current = undefined;
    if (group.length > 0) bringIntoView(boundsOf(group));
  });

  return {
    start,
    bringIntoView,
    fitAll: () => glide(fitted()),
    followGroup(key: string) {
      toggledGroup.current = key;
    },
  };
}

export type CameraControls = ReturnType<typeof useCamera>;
