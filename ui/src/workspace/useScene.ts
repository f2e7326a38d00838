import { useMemo, useState } from "react";
import {
  GrantsDocument,
  NeighbourhoodDocument,
  NodesOfKindDocument,
  SurroundingsDocument,
} from "../api/generated";
import { request } from "../api/graphql";
import { type GraphNode, isRecord, type NeighbourGroup } from "../api/types";
import { useLive } from "../api/useLive";
import { text } from "../text/workspace";
import type { Shares } from "./partners/shares";
import {
  belongsIn,
  type Cursors,
  type Group,
  type Outskirt,
  PAGE_SIZE,
  type Scene,
  showing,
  turned,
} from "./scene";
import { useSought } from "./useSought";

const MOST_GRANTS_DRAWN = 30;
const MOST_UNITS_SURROUNDED = 2;
const LARGEST_OPEN_GROUP_OF_CHART = 3;
const SITE_KINDS = ["INSTITUTION", "STAFF", "PATIENT"] as const;

async function loadSite(cursors: Cursors): Promise<NeighbourGroup[]> {
  const groups = SITE_KINDS.map(async (kind) => {
    const { nodes } = await request(NodesOfKindDocument, {
      kind,
      first: PAGE_SIZE,
      after: cursors[kind]?.at(-1),
    });
    const members = { ...nodes, nodes: nodes.nodes.map((node) => ({ node, link: null })) };
    return { key: kind, kind, label: text.workspace.siteGroups[kind], segment: null, members };
  });
  return (await Promise.all(groups)).filter((group) => group.members.totalCount > 0);
}

async function loadRest(patient: string, groups: NeighbourGroup[]): Promise<Outskirt[]> {
  const units = groups
    .filter(({ kind }) => kind === "WARD" || kind === "TEAM")
    .flatMap(({ members }) => members.nodes.map(({ node }) => node.id));
  const around = units.slice(0, MOST_UNITS_SURROUNDED).map(async (unit) => {
    const { neighbourhood } = await request(SurroundingsDocument, { focus: unit });
    return (neighbourhood?.groups ?? []).map(({ members: { totalCount, nodes }, ...group }) => ({
      ...group,
      unit,
      relation: nodes[0]?.link?.relation,
      total: totalCount,
      only: totalCount === 1 ? nodes[0]?.node : undefined,
    }));
  });
  return (await Promise.all(around)).flat().filter(({ only }) => only?.id !== patient);
}

async function loadGrants(patient: string) {
  const { grants } = await request(GrantsDocument, { patient, first: MOST_GRANTS_DRAWN });
  return grants.nodes.toReversed();
}

async function loadAround(focus: string | undefined, cursors: Cursors) {
  const { neighbourhood } = await request(NeighbourhoodDocument, { focus, first: PAGE_SIZE });
  if (!neighbourhood) return null;

  const groups = neighbourhood.groups.map(async (firstPage) => {
    const after = cursors[firstPage.key]?.at(-1);
    if (!after) return firstPage;
    const later = await request(NeighbourhoodDocument, {
      focus,
      key: firstPage.key,
      first: PAGE_SIZE,
      after,
    });
    return later.neighbourhood?.groups[0] ?? firstPage;
  });
  const { id, kind } = neighbourhood.focus;
  const [pages, grants, rest] = await Promise.all([
    Promise.all(groups),
    kind === "PATIENT" ? loadGrants(id) : [],
    kind === "PATIENT" ? loadRest(id, neighbourhood.groups) : [],
  ]);
  return { focus: neighbourhood.focus, groups: pages, grants, rest };
}

function toGroup({ members, ...group }: NeighbourGroup, focus: GraphNode | undefined, page: number): Group {
  const link = members.nodes[0]?.link;
  return {
    ...group,
    relation: members.nodes.every((member) => member.link?.relation === link?.relation)
      ? link?.relation
      : undefined,
    total: members.totalCount,
    open:
      !focus || members.totalCount <= (focus.kind === "PATIENT" ? LARGEST_OPEN_GROUP_OF_CHART : PAGE_SIZE),
    page,
    members: members.nodes.map(({ node }) => node),
    ends: new Map(
      members.nodes.flatMap(({ node, link }) => {
        // A record that was shared may outlast one grant through another.
        const until = isRecord(node) ? focus?.kind === "STAFF" && node.access.validUntil : link?.until;
        return until ? [[node.id, until]] : [];
      }),
    ),
    nextCursor: (members.pageInfo.hasNextPage && members.pageInfo.endCursor) || undefined,
    isParent: link?.relation === "partOf" && link.source === focus?.id,
  };
}

async function loadScene(
  focus: string | undefined,
  wholeSite: boolean,
  cursors: Cursors,
): Promise<Scene | null> {
  const found = wholeSite
    ? { focus: undefined, groups: await loadSite(cursors), grants: [], rest: [] }
    : await loadAround(focus, cursors);
  if (!found) return null;
  return {
    ...found,
    groups: found.groups.map((group) => toGroup(group, found.focus, cursors[group.key]?.length ?? 0)),
  };
}

export interface GroupControls {
  toggle(group: Group): void;
  /** Opens a narrowed group on a whole page. */
  widen(group: Group): void;
  openByZoom(keys: string[]): void;
  closeZoomed(): void;
  turnPage(group: Group, direction: "next" | "previous"): void;
}

/** The live scene around one focus. Its data is null when the focus is unknown or hidden. */
export function useScene(focus: string | undefined, wholeSite: boolean, shares: Shares) {
  const [cursors, setCursors] = useState<Cursors>({});
  const [opened, setOpened] = useState<Record<string, boolean | "byZoom">>({});
  const live = useLive(JSON.stringify(cursors), () => loadScene(focus, wholeSite, cursors));

  const paged = useMemo(
    () =>
      live.data && {
        ...live.data,
        groups: [...live.data.groups, ...shares.groups].map((group) => ({
          ...group,
          open: Boolean(opened[group.key] ?? group.open),
        })),
      },
    [live.data, shares.groups, opened],
  );

  const { record, forget } = useSought(paged);
  const data = useMemo(() => (paged && record ? showing(paged, record) : paged), [paged, record]);

  /** Once someone works on the group of a sought record, it shows what they ask for. */
  function release(group: Group) {
    if (record && belongsIn(record, group, paged?.focus)) forget();
  }

  function setOpen(group: Group, open: boolean) {
    release(group);
    setOpened({ ...opened, [group.key]: open });
  }

  const controls: GroupControls = {
    toggle: (group) => setOpen(group, !group.open),
    widen: (group) => setOpen(group, true),
    openByZoom: (keys) =>
      setOpened({ ...opened, ...Object.fromEntries(keys.map((key) => [key, "byZoom" as const])) }),
    closeZoomed: () =>
      setOpened(Object.fromEntries(Object.entries(opened).map(([key, how]) => [key, how === true]))),
    turnPage(group, direction) {
      release(group);
      if (shares.groups.some(({ key }) => key === group.key)) shares.turnPage(group, direction);
      else setCursors(turned(cursors, group, direction));
    },
  };
  return { live: { ...live, data }, controls };
}
