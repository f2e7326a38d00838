import { useState } from "react";
import { NodeDocument } from "../api/generated";
import { request } from "../api/graphql";
import { isRecord } from "../api/types";
import { useLive } from "../api/useLive";
import { useOpening } from "./opening";
import { isOnMap, type Scene } from "./scene";
import { useView } from "./view";

/**
 * The record that was selected while the map did not show it, such as one from a search. It stays until
 * it is forgotten or another takes its place, so that it is still there when a colleague is dragged onto it.
 */
export function useSought(scene: Scene | null | undefined) {
  const { selected } = useView();
  const choice = JSON.stringify([selected, useOpening().count]);
  const [sought, setSought] = useState<{ choice?: string; id?: string }>({});
  if (scene && sought.choice !== choice) {
    setSought({ choice, id: selected && !isOnMap(scene, selected) ? selected : sought.id });
  }

  const { id } = sought;
  const { data, pending } = useLive(id ?? "", async () =>
    id ? (await request(NodeDocument, { id })).node : null,
  );
  return {
    record: !pending && data && isRecord(data) ? data : undefined,
    forget: () => setSought({ choice }),
  };
}
