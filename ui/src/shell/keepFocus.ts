const PARTS = "article, section, main";

/**
 * When the focused element leaves the page, the browser puts the focus at the very start, far from
 * where the reader was. This moves it to the nearest part of the page that is still there.
 */
export function keepFocusNearby() {
  let focused: Element | undefined;
  /** The parts around the last focus outside a sheet, from the inside out. */
  let around: HTMLElement[] = [];
  let waiting = false;

  document.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    focused = target;
    if (target.closest("[role=dialog], [role=alertdialog]")) return;
    around = [];
    for (
      let part = target.closest<HTMLElement>(PARTS);
      part;
      part = part.parentElement?.closest(PARTS) ?? null
    ) {
      around.push(part);
    }
  });

  const isLost = () => focused?.isConnected === false && document.activeElement === document.body;

  function recover() {
    waiting = false;
    if (!isLost() || document.querySelector("[role=dialog]")) return;
    const part = around.find(({ isConnected }) => isConnected) ?? document.querySelector("main");
    if (!part) return;
    if (!part.hasAttribute("tabindex")) part.tabIndex = -1;
    part.focus({ preventScroll: true });
  }

  new MutationObserver(() => {
    if (waiting || !isLost()) return;
    waiting = true;
    // A closing sheet takes one frame to give the focus back to its button, which comes first.
    requestAnimationFrame(() => requestAnimationFrame(recover));
  }).observe(document.body, { childList: true, subtree: true });
}
