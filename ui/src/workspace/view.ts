import { type GraphNode, isRecord } from "../api/types";
import { navigate, routeTo, useRoute } from "../route";

/** What the workspace shows. It lives in the address, so that links and Back work. */
export interface View {
  /** The node in the middle of the map. None stands for the overview. */
  focus?: string;
  selected?: string;
  grant?: string;
}

export function useView(): View {
  const { params } = useRoute();
  const read = (name: keyof View) => params.get(name) ?? undefined;
  return { focus: read("focus"), selected: read("selected"), grant: read("grant") };
}

export const routeToView = (view: View) => routeTo("/", { ...view });
export const show = (view: View) => navigate(routeToView(view));

/** A record is seen within its patient's chart, unless the reader may not know whose it is. */
export function viewOf(node: GraphNode): View {
  if (!isRecord(node)) return { focus: node.id };
  return { focus: node.access.form === "DEIDENTIFIED" ? undefined : node.patient.id, selected: node.id };
}
