import { Handle, type Node, type NodeProps, Position } from "@xyflow/react";
import type { Content, Port, Tile } from "../layout/diagram";
import { useCanvas } from "./context";
import { GranteeTile, GrantTile } from "./GrantTiles";
import { GroupTile, PagerTile } from "./GroupTiles";
import { NodeTile, SiteTile } from "./NodeTiles";

export type TileNodeType = Node<{ tile: Tile }, "tile">;

const ports: [Port, Position][] = [
  ["top", Position.Top],
  ["right", Position.Right],
  ["bottom", Position.Bottom],
  ["left", Position.Left],
  ["trunk", Position.Bottom],
];

function draw(content: Content) {
  switch (content.type) {
    case "focus":
      return content.node ? <NodeTile node={content.node} isFocus /> : <SiteTile />;
    case "member":
      return <NodeTile node={content.node} />;
    case "group":
      return <GroupTile group={content.group} />;
    case "pager":
      return <PagerTile group={content.group} />;
    case "grant":
      return <GrantTile grant={content.grant} />;
    case "grantee":
      return <GranteeTile grant={content.grant} />;
  }
}

export function TileNode({ data: { tile } }: NodeProps<TileNodeType>) {
  const { camera } = useCanvas();
  return (
    <div
      className="tile-frame"
      onFocusCapture={(event) => event.target.matches(":focus-visible") && camera.bringIntoView(tile)}
    >
      {draw(tile.content)}
      {ports.map(([port, position]) => (
        <Handle
          key={port}
          id={port}
          className={port}
          type="source"
          position={position}
          isConnectable={false}
        />
      ))}
    </div>
  );
}
