import { useRef } from "react";
import { type Camera, isInView, type Screen } from "../layout/camera";
import type { Tile } from "../layout/diagram";
import { useShownScene } from "./context";

/** Above any zoom that the camera chooses by itself. */
const OPENING_ZOOM = 1.1;

/** Zooming in opens the clusters in view, and zooming out closes those again. */
export function useZoomToOpen(tiles: Tile[], screen: Screen) {
  const { controls } = useShownScene();
  const lastZoom = useRef(1);

  return (camera: Camera) => {
    if (camera.zoom >= OPENING_ZOOM && camera.zoom > lastZoom.current) {
      const inView = tiles.filter((tile) => isInView(tile, camera, screen));
      controls.openByZoom(
        inView.flatMap(({ content }) =>
          content.type === "group" && !content.group.open ? content.group.key : [],
        ),
      );
    } else if (camera.zoom < OPENING_ZOOM && lastZoom.current >= OPENING_ZOOM) {
      controls.closeZoomed();
    }
    lastZoom.current = camera.zoom;
  };
}
