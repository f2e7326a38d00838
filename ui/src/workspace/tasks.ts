import { createContext, use } from "react";
import type { InboxCaseFragment } from "../api/generated";
import type { Grant, GraphNode, Named } from "../api/types";
import type { Subject } from "../sharing/subject";

/** Something that is done in a sheet. The workspace holds it, so that it outlives the tile it began on. */
export type Task =
  | { type: "share"; subject: Subject; grantee?: GraphNode }
  | { type: "link"; source: GraphNode; target?: GraphNode }
  | { type: "extend" | "witness"; grant: Grant }
  | { type: "answer"; asked: InboxCaseFragment }
  | { type: "note"; patient: Named }
  | { type: "add" | "request" | "emergency" };

export const StartTask = createContext<(task: Task) => void>(() => {});

export const useStartTask = () => use(StartTask);
