import { Handle, type Node, type NodeProps, Position } from "@xyflow/react";
import { use } from "react";
import type { Port, Tile } from "../layout/diagram";
import { CameraContext } from "./context";
import { GrantToolbar } from "./GrantTiles";
import { TileContent } from "./TileContent";

export type TileNodeType = Node<{ tile: Tile }, "tile">;

const ports: [Port, Position][] = [
  ["top", Position.Top],
  ["right", Position.Right],
  ["bottom", Position.Bottom],
  ["left", Position.Left],
  ["trunk", Position.Bottom],
];

export function TileNode({ data: { tile } }: NodeProps<TileNodeType>) {
  const camera = use(CameraContext);
  return (
    <div
      className="tile-frame"
      data-lit={tile.lit}
      onFocusCapture={(event) => event.target.matches(":focus-visible") && camera?.bringIntoView(tile)}
    >
      <TileContent content={tile.content} />
      {tile.content.type === "grant" && <GrantToolbar grant={tile.content.grant} />}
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
