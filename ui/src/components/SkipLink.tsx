import "./skip.css";

/** Shows only while it has the focus. It moves the focus to the first of the selectors that finds something. */
export function SkipLink({ to, children }: { to: string[]; children: string }) {
  function skip() {
    const found = to.map((selector) => document.querySelector<HTMLElement>(selector));
    found.find(Boolean)?.focus();
  }
  return (
    <button type="button" className="skip-link" onClick={skip}>
      {children}
    </button>
  );
}
