import "@xyflow/react/dist/base.css";
import "./canvas.css";
import "./emphasis.css";
import { Background, ConnectionMode, type Edge, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import { useLayoutEffect, useMemo, useRef, useState } from "react";
import { stateTones } from "../../sharing/wording";
import { text } from "../../text/workspace";
import type { Screen } from "../layout/camera";
import { type Diagram, type Line, type Tile, tileId } from "../layout/diagram";
import { layOut, type Shape } from "../layout/layOut";
import { tracePath } from "../layout/path";
import type { Spotlight } from "../lens/useSpotlight";
import { show, useView } from "../view";
import { CameraContext, useShownScene } from "./context";
import { TileNode, type TileNodeType } from "./TileNode";
import { useCamera } from "./useCamera";
import { useZoomToOpen } from "./useZoomToOpen";
import { ZoomControls } from "./ZoomControls";

const nodeTypes = { tile: TileNode };

function toNode(tile: Tile): TileNodeType {
  const { id, x, y, width, height } = tile;
  return { id, type: "tile", position: { x, y }, width, height, measured: { width, height }, data: { tile } };
}

function toEdge(
  { from: [source, sourceHandle], to: [target, targetHandle], grantState, lit }: Line,
  shape: Shape,
): Edge {
  return {
    id: tileId(source.id, target.id),
    source: source.id,
    sourceHandle,
    target: target.id,
    targetHandle,
    ...(shape !== "star" && {
      type: "smoothstep",
      pathOptions: { offset: sourceHandle === targetHandle ? 10 : 0, borderRadius: 8 },
    }),
    className: [
      grantState && `grant-edge ${stateTones[grantState]}`,
      lit ? "lit" : (lit === false || target.content.type === "outskirt") && "faded",
    ]
      .filter(Boolean)
      .join(" "),
    // The tiles say in words what the lines show.
    domAttributes: { "aria-hidden": true },
  };
}

function inSpotlight(diagram: Diagram, shape: Shape, { lights, reason }: Spotlight): Diagram {
  if (reason) return tracePath(diagram, reason.path, shape);
  const isLit = ([tile]: Line["to"]) => lights(tile.content);
  return {
    tiles: diagram.tiles.map((tile) => ({ ...tile, lit: lights(tile.content) })),
    lines: diagram.lines.map((line) => ({ ...line, lit: isLit(line.grantState ? line.from : line.to) })),
  };
}

export function Canvas() {
  const frame = useRef<HTMLDivElement>(null);
  const [screen, setScreen] = useState<Screen>();

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) setScreen({ width: entry.contentRect.width, height: entry.contentRect.height });
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div className="canvas" ref={frame}>
      {screen && (
        <ReactFlowProvider>
          <Flow screen={screen} />
        </ReactFlowProvider>
      )}
    </div>
  );
}

function Flow({ screen }: { screen: Screen }) {
  const { scene, spotlight } = useShownScene();
  const { focus } = useView();
  const [first] = useState(scene);
  const diagram = useMemo(() => {
    const plain = layOut(scene, first, screen.width);
    return spotlight ? { ...plain, ...inSpotlight(plain, plain.shape, spotlight) } : plain;
  }, [scene, first, screen.width, spotlight]);
  const nodes = useMemo(() => diagram.tiles.map(toNode), [diagram]);
  const edges = useMemo(() => diagram.lines.map((line) => toEdge(line, diagram.shape)), [diagram]);
  const camera = useCamera(diagram, screen);
  const onZoomed = useZoomToOpen(diagram.tiles, screen);

  return (
    <CameraContext value={camera}>
      <ReactFlow
        data-shape={diagram.shape}
        nodes={nodes}
        edges={edges}
        nodeTypes={nodeTypes}
        connectionMode={ConnectionMode.Loose}
        defaultViewport={camera.start}
        minZoom={0.4}
        maxZoom={1.6}
        panOnScroll
        paneDragThreshold={4}
        zoomOnDoubleClick={false}
        nodesDraggable={false}
        nodesConnectable={false}
        nodesFocusable={false}
        edgesFocusable={false}
        elementsSelectable={false}
        disableKeyboardA11y
        deleteKeyCode={null}
        panActivationKeyCode={null}
        onMoveEnd={(_, viewport) => onZoomed(viewport)}
        onPaneClick={() => show({ focus })}
        aria-label={text.workspace.map}
      >
        <Background gap={22} />
        {diagram.shape !== "column" && <ZoomControls onFit={camera.fitAll} />}
      </ReactFlow>
    </CameraContext>
  );
}
