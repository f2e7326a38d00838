import { createContext, use } from "react";
import type { Scene } from "../scene";
import type { GroupControls } from "../useScene";
import type { CameraControls } from "./useCamera";

interface CanvasState {
  scene: Scene;
  controls: GroupControls;
  camera: CameraControls;
}

export const CanvasContext = createContext<CanvasState | undefined>(undefined);

export function useCanvas(): CanvasState {
  const state = use(CanvasContext);
  if (!state) throw new Error("useCanvas is only for tiles inside the Canvas");
  return state;
}
