import { useEffect, useState } from "react";
import { NowDocument } from "./generated";
import { request } from "./graphql";
import { clockSet } from "./signals";

const TICK_MS = 20_000;

// Grants start and end by the server's clock. The browser only counts the time since it was read.
let offset = 0;
const estimate = () => performance.now() + offset;

export function setClock(serverTime: string) {
  offset = Date.parse(serverTime) - performance.now();
  clockSet.emit();
}

/** Asks the server, since an estimate that ran ahead would push "7 days" over a 7-day limit. */
export async function readServerClock(): Promise<number> {
  const { me } = await request(NowDocument, {});
  return Date.parse(me.now);
}

/** The server's time in milliseconds, kept fresh enough for a countdown in minutes. */
export function useNow(): number {
  const [now, setNow] = useState(estimate);
  useEffect(() => {
    const tick = () => setNow(estimate());
    const timer = setInterval(tick, TICK_MS);
    const stopListening = clockSet.listen(tick);
    return () => {
      clearInterval(timer);
      stopListening();
    };
  }, []);
  return now;
}
