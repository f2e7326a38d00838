import { useMemo, useState } from "react";
import { GrantsDocument, NeighbourhoodDocument, NodesOfKindDocument } from "../api/generated";
import { request } from "../api/graphql";
import type { GraphNode, NeighbourGroup } from "../api/types";
import { useLive } from "../api/useLive";
import { text } from "../text/strings";
import { type Group, PAGE_SIZE, type Scene } from "./scene";

const MOST_GRANTS_DRAWN = 30;
const LARGEST_OPEN_GROUP_OF_CHART = 3;
const SITE_KINDS = ["INSTITUTION", "STAFF", "PATIENT"] as const;

/** For each group, the cursors of the pages turned so far. */
type Cursors = Record<string, string[]>;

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

async function loadAround(focus: string | undefined, cursors: Cursors) {
  const { neighbourhood } = await request(NeighbourhoodDocument, { focus, first: PAGE_SIZE });
  if (!neighbourhood) return null;

  const groups = neighbourhood.groups.map(async (firstPage) => {
    const after = cursors[firstPage.key]?.at(-1);
    if (!after) return firstPage;
    const turned = await request(NeighbourhoodDocument, {
      focus,
      key: firstPage.key,
      first: PAGE_SIZE,
      after,
    });
    return turned.neighbourhood?.groups[0] ?? firstPage;
  });
  const grants =
    neighbourhood.focus.kind === "PATIENT"
      ? (await request(GrantsDocument, { patient: focus, first: MOST_GRANTS_DRAWN })).grants.nodes
      : [];
  return { focus: neighbourhood.focus, groups: await Promise.all(groups), grants: grants.toReversed() };
}

function toGroup({ members, ...group }: NeighbourGroup, focus: GraphNode | undefined, page: number): Group {
  const link = members.nodes[0]?.link;
  return {
    ...group,
    total: members.totalCount,
    open:
      !focus || members.totalCount <= (focus.kind === "PATIENT" ? LARGEST_OPEN_GROUP_OF_CHART : PAGE_SIZE),
    page,
    members: members.nodes.map(({ node }) => node),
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
    ? { focus: undefined, groups: await loadSite(cursors), grants: [] }
    : await loadAround(focus, cursors);
  if (!found) return null;
  return {
    ...found,
    groups: found.groups.map((group) => toGroup(group, found.focus, cursors[group.key]?.length ?? 0)),
  };
}

export interface GroupControls {
  toggle(group: Group): void;
  turnPage(group: Group, direction: "next" | "previous"): void;
}

/** The live scene around one focus. Its data is null when the focus is unknown or hidden. */
export function useScene(focus: string | undefined, wholeSite: boolean) {
  const [cursors, setCursors] = useState<Cursors>({});
  const [opened, setOpened] = useState<Record<string, boolean>>({});
  const live = useLive(JSON.stringify(cursors), () => loadScene(focus, wholeSite, cursors));

  const data = useMemo(
    () =>
      live.data && {
        ...live.data,
        groups: live.data.groups.map((group) => ({ ...group, open: opened[group.key] ?? group.open })),
      },
    [live.data, opened],
  );

  const controls: GroupControls = {
    toggle: ({ key, open }) => setOpened({ ...opened, [key]: !open }),
    turnPage({ key, page, nextCursor }, direction) {
      const turned = (cursors[key] ?? []).slice(0, page);
      if (direction === "previous") turned.pop();
      else if (nextCursor) turned.push(nextCursor);
      setCursors({ ...cursors, [key]: turned });
    },
  };
  return { live: { ...live, data }, controls };
}
