const DRAG_THRESHOLD = 6;

interface Handlers {
  move(x: number, y: number): void;
  /** `dropped` is false when the drag was called off. */
  end(dropped: boolean): void;
}

/** A drag that ends where it began would otherwise also count as a click. */
function swallowClick() {
  const swallow = (event: Event) => event.stopPropagation();
  window.addEventListener("click", swallow, { capture: true, once: true });
  setTimeout(() => window.removeEventListener("click", swallow, { capture: true }));
}

/** Follows a pressed mouse, pen or finger until it is let go, and returns a way to stop early. */
export function followPointer(press: PointerEvent, { move, end }: Handlers): () => void {
  const listeners = new AbortController();
  let dragging = false;
  let calledOff = false;

  function on(type: "pointermove" | "pointerup" | "pointercancel", handle: (event: PointerEvent) => void) {
    window.addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), listeners);
  }

  function finish(dropped: boolean) {
    listeners.abort();
    if (dragging) swallowClick();
    end(dropped && !calledOff);
  }

  on("pointermove", ({ clientX, clientY }) => {
    dragging ||= Math.hypot(clientX - press.clientX, clientY - press.clientY) > DRAG_THRESHOLD;
    if (dragging && !calledOff) move(clientX, clientY);
  });
  on("pointerup", () => finish(true));
  on("pointercancel", () => finish(false));
  window.addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "Escape" || !dragging) return;
      // The search box would take the same key as a wish to be cleared.
      event.stopPropagation();
      calledOff = true;
      end(false);
    },
    { capture: true, signal: listeners.signal },
  );
  return () => listeners.abort();
}
