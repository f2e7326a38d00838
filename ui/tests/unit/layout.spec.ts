import { expect, test } from "@playwright/test";
import type { Kind, ReasonFragment } from "../../src/api/generated";
import type { Grant, GraphNode } from "../../src/api/types";
import { fit, reveal } from "../../src/workspace/layout/camera";
import type { Diagram, Tile } from "../../src/workspace/layout/diagram";
import { layOut } from "../../src/workspace/layout/layOut";
import { tracePath } from "../../src/workspace/layout/path";
import { type Group, type Outskirt, PAGE_SIZE, type Scene } from "../../src/workspace/scene";

const node = (id: string, kind: Kind) => ({ id, kind, name: id }) as GraphNode;

function group(key: string, kind: Kind, total: number, open: boolean): Group {
  const members = Array.from({ length: Math.min(total, PAGE_SIZE) }, (_, index) =>
    node(`${key}${index}`, kind),
  );
  const nextCursor = total > PAGE_SIZE ? "next" : undefined;
  const paging = { total, open, page: 0, members, nextCursor };
  return {
    key,
    label: key,
    kind,
    segment: key,
    relation: undefined,
    ends: new Map(),
    isParent: false,
    ...paging,
  };
}

function grant(id: string, ...records: [segment: string, index: number][]): Grant {
  const granted = records.map(([segment, index]) => ({
    state: "ACTIVE",
    record: { id: `${segment}${index}`, segment },
  }));
  return { id, share: { state: "ACTIVE", records: granted } } as Grant;
}

function scene(kind: Kind, open = (_index: number) => false, grants: Grant[] = []): Scene {
  const groups = [
    group("labs", "RECORD", 87, open(0)),
    group("staff", "STAFF", 42, open(1)),
    group("imaging", "RECORD", 2, open(2)),
    group("notes", "RECORD", 1, open(3)),
    { ...group("parent", "WARD", 1, open(4)), isParent: true },
  ];
  const rest = ["staff0", "staff1", "parent0"].flatMap((unit) =>
    ["a", "b", "c"].map((key) => ({ unit, key }) as Outskirt),
  );
  return { focus: node("focus", kind), groups, grants, rest };
}

const overlap = (a: Tile, b: Tile) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

const clashesIn = ({ tiles }: Diagram) =>
  tiles.flatMap((a, index) => tiles.slice(0, index).filter((b) => overlap(a, b)));

const places = ({ tiles }: Diagram) => Object.fromEntries(tiles.map(({ id, x, y }) => [id, { x, y }]));

const shapes = [
  { shape: "star", kind: "PATIENT", width: 1100 },
  { shape: "tree", kind: "WARD", width: 1100 },
  { shape: "column", kind: "PATIENT", width: 360 },
] as const;

for (const { shape, kind, width } of shapes) {
  test(`no tiles of a ${shape} overlap, whichever groups are open`, () => {
    const grants = Array.from({ length: 9 }, (_, index) =>
      grant(`g${index}`, ["labs", index], ["imaging", index % 2]),
    );
    for (let opened = 0; opened < 2 ** 5; opened++) {
      const diagram = layOut(
        scene(kind, (index) => Boolean((opened >> index) & 1), grants),
        scene(kind),
        width,
      );
      expect({ shape: diagram.shape, clashes: clashesIn(diagram) }).toEqual({ shape, clashes: [] });
    }
  });

  test(`a path adds the people that a ${shape} lacks, and moves and covers nothing`, () => {
    const chart = scene(kind, (index) => index > 0, [grant("g", ["imaging", 0])]);
    const stops = [
      node("nurse", "STAFF"),
      node("team", "TEAM"),
      node("focus", kind),
      { ...node("labs60", "RECORD"), segment: "labs" },
    ];
    const path = stops.slice(1).map((targetNode, index) => ({ sourceNode: stops[index], targetNode }));
    const plain = layOut(chart, chart, width);
    const traced = tracePath(plain, path as ReasonFragment["path"], shape);

    expect(clashesIn(traced)).toEqual([]);
    expect(places(traced)).toMatchObject(places(plain));
    expect(traced.tiles.filter(({ lit }) => lit).map(({ content }) => content.type)).toEqual([
      "focus",
      "group",
      "guest",
      "guest",
    ]);
    expect(traced.lines.filter(({ lit }) => lit)).toHaveLength(path.length);
  });

  test(`a new group and a new grant move nothing in a ${shape}`, () => {
    const first = scene(kind, () => true, [grant("old", ["imaging", 0])]);
    const later = {
      ...first,
      groups: [group("allergies", "RECORD", 2, true), ...first.groups],
      grants: [...first.grants, grant("new", ["imaging", 0])],
    };
    expect(places(layOut(later, first, width))).toMatchObject(places(layOut(first, first, width)));
  });
}

test("the roles of a large ward share one column", () => {
  const roles = ["nurses", "physicians", "clerks"].map((key, index) => ({
    ...group(key, "STAFF", 42, index === 1),
    relation: "memberOf",
  }));
  const ward = { ...scene("WARD"), groups: [...roles, group("patients", "PATIENT", 3, true)] };
  const diagram = layOut(ward, ward, 1100);
  const heads = diagram.tiles.filter(({ content }) => content.type === "group");
  expect(new Set(heads.map(({ x }) => x)).size).toBe(2);
  expect(clashesIn(diagram)).toEqual([]);
});

test("a grant's edge ends at its record, or at the cluster that holds it", () => {
  const chart = scene("PATIENT", (index) => index === 2, [
    grant("g", ["imaging", 1], ["labs", 60], ["labs", 61]),
  ]);
  const ends = layOut(chart, chart, 1100).lines.filter(({ from: [tile] }) => tile.content.type === "grant");
  expect(ends.map(({ to: [tile] }) => tile.content)).toMatchObject([
    { type: "member", node: { id: "imaging1" } },
    { type: "group", group: { key: "labs" } },
  ]);
});

test("the camera keeps a large diagram readable, and pans no further than it must", () => {
  const screen = { width: 1000, height: 600 };
  expect(fit({ x: 0, y: 0, width: 9000, height: 9000 }, screen, true).zoom).toBeGreaterThan(0.75);

  const camera = { x: 0, y: 0, zoom: 1 };
  expect(reveal({ x: 100, y: 100, width: 200, height: 50 }, camera, screen)).toEqual(camera);
  expect(reveal({ x: 100, y: 700, width: 200, height: 50 }, camera, screen)).toEqual({ ...camera, y: -166 });
});
