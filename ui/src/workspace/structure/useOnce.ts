import { useState } from "react";
import type { Live } from "../../api/useLive";

/** Holds on to the first answer, for a form that starts from it and must not lose its input to a later one. */
export function useOnce<Data>(live: Live<Data>): Live<Data> {
  const [first, setFirst] = useState<Live<Data>>();
  if (!first && live.data !== undefined) setFirst(live);
  return first ?? live;
}
