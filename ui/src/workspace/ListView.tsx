import "./list.css";
import { type ReactNode, useEffect, useRef } from "react";
import type { Grant } from "../api/types";
import { formatSome, nameRecord } from "../text/format";
import { text } from "../text/workspace";
import { useShownScene } from "./canvas/context";
import { TileContent } from "./canvas/TileContent";
import type { Content } from "./layout/diagram";
import { type Group, isOnMap, isPaged } from "./scene";
import { useView } from "./view";

/** All that the canvas shows, and does, as headings and lists. */
export function ListView() {
  const { scene } = useShownScene();
  const units = scene.groups.flatMap((group) => group.members);
  const list = useRef<HTMLDivElement>(null);
  const { selected } = useView();
  const chosen = selected && isOnMap(scene, selected) && selected;
  useEffect(() => {
    if (chosen) list.current?.querySelector('[aria-current="true"]')?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  return (
    <div className="list-view stack" ref={list}>
      <Item content={{ type: "focus", node: scene.focus }} />
      {scene.groups.length === 0 && <p className="muted">{text.workspace.nothingAround}</p>}
      {scene.grants.length > 0 && (
        <Part title={text.filters.grants}>
          {scene.grants.map((grant) => (
            <GrantRow key={grant.id} grant={grant} />
          ))}
        </Part>
      )}
      {scene.groups.map((group) => (
        <GroupPart key={group.key} group={group} />
      ))}
      {units
        .filter((unit) => scene.rest.some((outskirt) => outskirt.unit === unit.id))
        .map((unit) => (
          <Part key={unit.id} title={text.workspace.around(unit.name)}>
            {scene.rest
              .filter((outskirt) => outskirt.unit === unit.id)
              .map((outskirt) => (
                <li key={outskirt.key}>
                  <Item content={{ type: "outskirt", outskirt }} />
                </li>
              ))}
          </Part>
        ))}
    </div>
  );
}

function Item({ content }: { content: Content }) {
  const lit = useShownScene().spotlight?.lights(content);
  return (
    <span className="tile-frame" data-lit={lit}>
      <TileContent content={content} />
      {lit && <span className="visually-hidden">{text.workspace.highlighted}</span>}
    </span>
  );
}

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="stack tight">
      <h2>{title}</h2>
      <ul aria-label={title}>{children}</ul>
    </div>
  );
}

function GroupPart({ group }: { group: Group }) {
  return (
    <div className="stack tight">
      <h2>
        <Item content={{ type: "group", group }} />
      </h2>
      {group.open && (
        <ul aria-label={group.label}>
          {group.members.map((node) => (
            <li key={node.id}>
              <Item content={{ type: "member", node, group }} />
            </li>
          ))}
        </ul>
      )}
      {group.open && isPaged(group) && <Item content={{ type: "pager", group }} />}
    </div>
  );
}

function GrantRow({ grant }: { grant: Grant }) {
  const names = grant.share.records.flatMap(({ record }) => (record ? nameRecord(record) : []));
  return (
    <li className="grant-row">
      <Item content={{ type: "grantee", grant }} />
      <Item content={{ type: "grant", grant }} />
      <p className="muted small">{formatSome(names)}</p>
    </li>
  );
}
