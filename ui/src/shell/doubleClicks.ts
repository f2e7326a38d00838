const CONTROLS = "button, a, label, summary, [role=menuitem]";

const controlAt = ({ clientX, clientY }: MouseEvent) =>
  document.elementFromPoint(clientX, clientY)?.closest(CONTROLS);

/**
 * Drops the second click of a double click or tap if the first has put something else in its place.
 * It would close the sheet that the first has opened, or approve the next card in a list.
 */
export function dropStraySecondClicks() {
  let first: { event: MouseEvent; control: Element; label: string | null } | undefined;
  let dropping = false;

  function onMouseDown(event: MouseEvent) {
    if (event.detail <= 1) {
      const control = controlAt(event);
      first = control ? { event, control, label: control.textContent } : undefined;
    }
    dropping =
      !!first && (controlAt(first.event) !== first.control || first.control.textContent !== first.label);
    if (!dropping) return;
    event.preventDefault();
    event.stopPropagation();
    // React Aria has begun a press already, and would finish it without the click.
    event.target?.dispatchEvent(new PointerEvent("pointercancel", { bubbles: true }));
  }

  function onClick(event: MouseEvent) {
    if (!dropping || event.detail <= 1) return;
    event.preventDefault();
    event.stopPropagation();
  }

  window.addEventListener("mousedown", onMouseDown, { capture: true });
  window.addEventListener("click", onClick, { capture: true });
  // Whoever has typed in between means the second click.
  window.addEventListener("beforeinput", () => {
    first = undefined;
  });
}
