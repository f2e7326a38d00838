const PARTS = "article, section, main";

/**
 * When the focused element leaves the page, the browser puts the focus at the very start, far from
 * where the reader was. This moves it to the nearest part of the page that is still there.
 */
export function keepFocusNearby() {
  let focused: Element | undefined;
  /** What last had the focus outside a sheet, and the parts around it from the inside out. */
  let around: HTMLElement[] = [];
  let waiting = false;

  document.addEventListener("focusin", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    focused = target;
    if (target.closest("[role=dialog], [role=alertdialog]")) return;
    around = [target];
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
    const part =
      around.find((element) => element.isConnected && !element.matches(":disabled")) ??
      document.querySelector("main");
    if (!part) return;
    // The page behind a sheet that has just closed may still refuse the focus.
    if (part.closest("[inert]")) {
      recoverSoon();
      return;
    }
    if (part.matches(PARTS) && !part.hasAttribute("tabindex")) part.tabIndex = -1;
    part.focus({ preventScroll: true });
  }

  function recoverSoon() {
    if (waiting || !isLost()) return;
    waiting = true;
    // A closing sheet takes one frame to give the focus back to its button, which comes first.
    requestAnimationFrame(() => requestAnimationFrame(recover));
  }

  new MutationObserver(recoverSoon).observe(document.body, { childList: true, subtree: true });
}
