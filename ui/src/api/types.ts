import type { NodeSummaryFragment } from "./generated";

export type {
  GrantSummaryFragment as Grant,
  GroupSummaryFragment as NeighbourGroup,
  NamedFragment as Named,
  PositionFragment as Position,
} from "./generated";

export type GraphNode = NodeSummaryFragment;
export type RecordNode = Extract<GraphNode, { __typename: "Record" }>;

export const isRecord = (node: GraphNode): node is RecordNode => node.__typename === "Record";
