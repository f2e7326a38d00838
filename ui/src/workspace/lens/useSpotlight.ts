import { useMemo } from "react";
import { PersonsReachInChartDocument, type ReasonFragment, WhyAccessDocument } from "../../api/generated";
import { request } from "../../api/graphql";
import { useLive } from "../../api/useLive";
import { useViewer } from "../../shell/viewer";
import { arranges } from "../abilities";
import { type Content, nodeIdOf } from "../layout/diagram";
import type { Scene } from "../scene";
import { useView } from "../view";
import { useFilters } from "./lens";
import { matches, sortOfGrant } from "./project";

/** What stands out on the map while the rest fades. */
export interface Spotlight {
  lights(content: Content): boolean;
  /** The answer to "why?". */
  reason?: ReasonFragment;
}

function onNodes(nodes: { id: string; segment?: string }[]): Spotlight["lights"] {
  return (content) =>
    content.type === "group"
      ? nodes.some(({ segment }) => segment === content.group.segment)
      : nodes.some(({ id }) => id === nodeIdOf(content));
}

function onSorts(names: string[]): Spotlight["lights"] {
  return (content) => {
    if ("group" in content) return matches(names, content.group);
    if ("grant" in content) return matches(names, sortOfGrant(content.grant));
    if ("outskirt" in content) return matches(names, content.outskirt);
    return !!content.node && matches(names, content.node);
  };
}

async function loadPath(record: string, person: string): Promise<Spotlight> {
  const { check } = await request(WhyAccessDocument, { record, person });
  const nodes = check.path.flatMap(({ sourceNode, targetNode }) => [sourceNode, targetNode]);
  return { reason: check, lights: onNodes(nodes.filter((node) => node !== null)) };
}

async function loadReach(patient: string, person: string): Promise<Spotlight | undefined> {
  const { nodes, totalCount } = (await request(PersonsReachInChartDocument, { patient, person }))
    .accessibleRecords;
  // Lighting only some of them would say that the others are out of reach.
  return nodes.length < totalCount ? undefined : { lights: onNodes([...nodes, { id: person }]) };
}

/** A path that was asked for, or else what the selected colleague reads of the chart, or else the filters. */
export function useSpotlight(scene: Scene): Spotlight | undefined {
  const { selected, why } = useView();
  const { highlight } = useFilters();
  const viewer = useViewer();
  const patient = scene.focus?.kind === "PATIENT" ? scene.focus.id : undefined;
  const people = [
    ...scene.groups.flatMap((group) => group.members),
    ...scene.grants.map((grant) => grant.grantee),
  ];
  const colleague = people.find((node) => node?.kind === "STAFF" && node.id === selected)?.id;

  const { data, pending } = useLive(JSON.stringify([selected, why, colleague]), async () => {
    if (selected && why) return loadPath(selected, why);
    if (patient && colleague && (viewer.operator || !arranges(viewer))) return loadReach(patient, colleague);
  });
  const filtered = useMemo(
    () => (highlight.length > 0 ? { lights: onSorts(highlight) } : undefined),
    [highlight],
  );
  return (!pending && data) || filtered;
}
