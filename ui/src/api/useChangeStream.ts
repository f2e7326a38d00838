import { useEffect, useState } from "react";
import { ChangedDocument } from "./generated";
import { postOptions } from "./http";
import { changes, signInLost } from "./signals";

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 15_000;

async function readEvents(signal: AbortSignal, onEvent: () => void) {
  const options = postOptions({ query: String(ChangedDocument) }, { Accept: "text/event-stream" });
  const response = await fetch("/graphql", { ...options, signal });
  if (response.status === 401) signInLost.emit();
  if (!response.ok || !response.body) return;

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinishedLine = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinishedLine + chunk.value).split("\n");
    unfinishedLine = lines.pop() ?? "";
    if (lines.some((line) => /^event: ?next/.test(line))) onEvent();
  }
}

async function follow(signal: AbortSignal, setConnected: (connected: boolean) => void) {
  let retryMs = FIRST_RETRY_MS;
  while (!signal.aborted) {
    await readEvents(signal, () => {
      retryMs = FIRST_RETRY_MS;
      setConnected(true);
      changes.emit();
    }).catch(() => {
      // A broken stream is retried like one that ended.
    });
    if (signal.aborted) return;
    setConnected(false);
    await new Promise((resolve) => setTimeout(resolve, retryMs));
    retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
  }
}

/** Keeps the screen live, and returns false while the connection is down. */
export function useChangeStream(): boolean {
  const [connected, setConnected] = useState(true);

  useEffect(() => {
    let stream: AbortController | undefined;
    // Browsers allow six connections to a host, so a hidden tab gives its own back.
    function followWhileVisible() {
      stream?.abort();
      if (document.hidden) return;
      stream = new AbortController();
      void follow(stream.signal, setConnected);
    }
    followWhileVisible();
    document.addEventListener("visibilitychange", followWhileVisible);
    return () => {
      document.removeEventListener("visibilitychange", followWhileVisible);
      stream?.abort();
    };
  }, []);

  return connected;
}
