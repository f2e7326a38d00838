import { createContext, use } from "react";
import type { Spotlight } from "../lens/useSpotlight";
import type { Scene } from "../scene";
import type { GroupControls } from "../useScene";
import type { CameraControls } from "./useCamera";

interface ShownScene {
  scene: Scene;
  controls: GroupControls;
  spotlight: Spotlight | undefined;
}

export const SceneContext = createContext<ShownScene | undefined>(undefined);

export function useShownScene(): ShownScene {
  const state = use(SceneContext);
  if (!state) throw new Error("useShownScene is only for the canvas and the list view");
  return state;
}

/** Undefined in the list view. */
export const CameraContext = createContext<CameraControls | undefined>(undefined);
