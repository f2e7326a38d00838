import { type GraphNode, isRecord } from "../api/types";
import { navigate, routeTo, useRoute } from "../route";

/** What the workspace shows. It lives in the address, so that links and Back work. */
export interface View {
  /** The node in the middle of the map. None stands for the overview. */
  focus?: string;
  selected?: string;
  grant?: string;
  /** The person whose path to the selected record is lit. */
  why?: string;
  /** "inbox" or "filters", in place of the details. */
  panel?: string;
}

/** How it is shown. This is in the address too, and carries over from view to view. */
const LENS_PARAMS = ["as", "hide", "highlight", "ahead"] as const;
export type LensParams = Partial<Record<(typeof LENS_PARAMS)[number], string>>;

export function useView(): View {
  const { params } = useRoute();
  const read = (name: keyof View) => params.get(name) ?? undefined;
  return {
    focus: read("focus"),
    selected: read("selected"),
    grant: read("grant"),
    why: read("why"),
    panel: read("panel"),
  };
}

const currentParams = () => Object.fromEntries(new URLSearchParams(window.location.hash.split("?")[1]));

export function routeToView(view: View & LensParams): string {
  const current = currentParams();
  const lens = Object.fromEntries(LENS_PARAMS.map((name) => [name, current[name]]));
  return routeTo("/", { ...lens, ...view });
}

export const show = (view: View & LensParams) => navigate(routeToView(view));

/** Changes how the view is shown. Back then leaves the view, and does not replay each adjustment. */
export function adjust(lens: LensParams) {
  window.location.replace(routeTo("/", { ...currentParams(), ...lens }));
}

/** A record is seen within its patient's chart, unless the reader may not know whose it is. */
export function viewOf(node: GraphNode): View {
  if (!isRecord(node)) return { focus: node.id };
  return { focus: node.access.form === "DEIDENTIFIED" ? undefined : node.patient.id, selected: node.id };
}
