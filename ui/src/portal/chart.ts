import { createContext, use } from "react";
import type { PortalViewerQuery } from "../api/generated";
import { routeTo, useRoute } from "../route";

export type Represented = PortalViewerQuery["me"]["represents"][number];

export interface Chart {
  patient: Represented;
  /** False for an agent. */
  own: boolean;
  segments: PortalViewerQuery["vocabulary"]["segments"];
}

export const ChartContext = createContext<Chart | undefined>(undefined);

/** The patient whose records the portal shows: the reader, or someone they act for. */
export function useChart(): Chart {
  const chart = use(ChartContext);
  if (!chart) throw new Error("useChart is only for pages about a patient");
  return chart;
}

/** Addresses that stay with the patient whom an agent has picked. */
export function usePortalRoutes() {
  const { path, params } = useRoute();
  return {
    params,
    to: (page: string) => routeTo(page, { for: params.get("for") ?? undefined }),
    here: (changed: Record<string, string | undefined>) =>
      routeTo(path, { ...Object.fromEntries(params), ...changed }),
  };
}
