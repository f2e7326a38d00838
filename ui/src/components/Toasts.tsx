import { useSyncExternalStore } from "react";

/** Long enough to read it at an easy pace. */
const timeToRead = (words: string) => Math.max(6000, words.length * 80);

let message = "";
let timer: number | undefined;
let notify: (() => void) | undefined;

/** Confirms in passing what has just happened. An empty message takes the last one away. */
export function toast(next: string) {
  message = next;
  notify?.();
  window.clearTimeout(timer);
  if (next) timer = window.setTimeout(() => toast(""), timeToRead(next));
}

function subscribe(listener: () => void) {
  notify = listener;
  return () => {
    notify = undefined;
  };
}

export function Toasts() {
  const shown = useSyncExternalStore(subscribe, () => message);
  return (
    <div className="toasts" role="status">
      {shown && <p>{shown}</p>}
    </div>
  );
}

/** What to say once an act has worked. Where the outcome can vary, it is worded from the act's result. */
export type Confirmation<Result> = string | ((result: Result) => string);

export function confirmResult<Result>(done: Confirmation<Result>, result: Result) {
  toast(typeof done === "string" ? done : done(result));
}
