const CONTROLS = "button, a, label, summary, [role=menuitem]";

/**
 * Drops the second click of a double click if the first has put something else under the pointer.
 * It would close the sheet that the first has opened, or approve the next card in a list.
 */
export function dropStraySecondClicks() {
  let first: { control: Element | null; label: string | null | undefined } | undefined;
  let dropping = false;

  function onMouseDown(event: MouseEvent) {
    const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null;
    if (event.detail <= 1) first = { control, label: control?.textContent };
    dropping =
      Boolean(first?.control) && (control !== first?.control || control?.textContent !== first?.label);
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
}
