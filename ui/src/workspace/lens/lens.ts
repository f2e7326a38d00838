import { useMemo } from "react";
import { useNow } from "../../api/clock";
import { useRoute } from "../../route";
import { HOUR } from "../../text/format";

/** The stops of the time slider, in hours from now. */
export const STOPS = [0, 1, 6, 12, 24, 48, 72, 96, 120, 144, 168, 336, 720];

/** Filters name a kind of node or a relation. */
export interface Filters {
  hide: string[];
  highlight: string[];
}

const listOf = (param: string | null) => (param ? param.split(",") : []);

export function useFilters(): Filters {
  const { params } = useRoute();
  const [hide, highlight] = [params.get("hide"), params.get("highlight")];
  return useMemo(() => ({ hide: listOf(hide), highlight: listOf(highlight) }), [hide, highlight]);
}

export const useListView = () => useRoute().params.get("as") === "list";

/** Undefined while the slider is put away. */
export function useHoursAhead(): number | undefined {
  const ahead = useRoute().params.get("ahead");
  return STOPS.find((hours) => String(hours) === ahead);
}

/** The instant that the map is shown at, and whether that is in the future. */
export function useShownTime() {
  const hours = useHoursAhead() ?? 0;
  const at = useNow() + hours * HOUR;
  return { at, ahead: hours > 0 };
}
