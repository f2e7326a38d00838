import type { Box } from "./geometry";

export interface Camera {
  x: number;
  y: number;
  zoom: number;
}

export type Screen = Pick<Box, "width" | "height">;

const MARGIN = 16;
/** Any smaller and names are hard to read, so a larger diagram is panned instead. */
const SMALLEST_FIT = 0.76;

export function fit(bounds: Box, screen: Screen, shrinkForHeight: boolean): Camera {
  const room = { width: screen.width - 2 * MARGIN, height: screen.height - 2 * MARGIN };
  const needed = Math.min(room.width / bounds.width, shrinkForHeight ? room.height / bounds.height : 1);
  const zoom = Math.max(SMALLEST_FIT, Math.min(1, needed));
  const spare = { x: room.width - bounds.width * zoom, y: Math.max(0, room.height - bounds.height * zoom) };
  return {
    zoom,
    x: Math.round(MARGIN + spare.x / 2 - bounds.x * zoom),
    // A diagram that is not shrunk for its height grows downwards, so it starts near the top.
    y: Math.round(
      MARGIN + (shrinkForHeight ? spare.y / 2 : Math.min(spare.y / 2, 3 * MARGIN)) - bounds.y * zoom,
    ),
  };
}

function nudge(start: number, length: number, screenLength: number): number {
  return Math.max(MARGIN - start, Math.min(0, screenLength - MARGIN - start - length));
}

/** Pans as little as it takes to show the box, or its top left corner if it is too large. */
export function reveal(box: Box, { x, y, zoom }: Camera, screen: Screen): Camera {
  return {
    zoom,
    x: x + nudge(box.x * zoom + x, box.width * zoom, screen.width),
    y: y + nudge(box.y * zoom + y, box.height * zoom, screen.height),
  };
}

export function isInView(box: Box, { x, y, zoom }: Camera, screen: Screen): boolean {
  const [left, top] = [box.x * zoom + x, box.y * zoom + y];
  return (
    left < screen.width && top < screen.height && left + box.width * zoom > 0 && top + box.height * zoom > 0
  );
}
