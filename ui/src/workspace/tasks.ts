import { createContext, use } from "react";
import type { DrawnLinkFragment, InboxCaseFragment } from "../api/generated";
import type { Grant, GraphNode, Named } from "../api/types";
import type { Subject } from "../sharing/subject";

/** A change to the map itself. */
export type StructureTask =
  | { type: "add" }
  | { type: "link"; source: GraphNode; target?: GraphNode }
  | { type: "changeLink" | "endLink"; link: DrawnLinkFragment }
  | { type: "correct" | "remove"; node: Named };

/** Something that is done in a sheet. The workspace holds it, so that it outlives the tile it began on. */
export type Task =
  | { type: "share"; subject: Subject; grantee?: GraphNode }
  | StructureTask
  | { type: "extend" | "witness"; grant: Grant }
  | { type: "answer"; asked: InboxCaseFragment }
  | { type: "note"; patient: Named }
  | { type: "request" | "emergency" };

export const StartTask = createContext<(task: Task) => void>(() => {});

export const useStartTask = () => use(StartTask);
