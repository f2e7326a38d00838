import "@xyflow/react/dist/base.css";
import "./canvas.css";
import { Background, ConnectionMode, type Edge, ReactFlow, ReactFlowProvider } from "@xyflow/react";
import { useLayoutEffect, useMemo, useRef, useState } from "react";
import { stateTones } from "../../sharing/wording";
import { text } from "../../text/strings";
import type { Screen } from "../layout/camera";
import { type Line, type Tile, tileId } from "../layout/diagram";
import { layOut, type Shape } from "../layout/layOut";
import type { Scene } from "../scene";
import type { GroupControls } from "../useScene";
import { show } from "../view";
import { CanvasContext } from "./context";
import { TileNode, type TileNodeType } from "./TileNode";
import { useCamera } from "./useCamera";
import { ZoomControls } from "./ZoomControls";

const nodeTypes = { tile: TileNode };

function toNode(tile: Tile): TileNodeType {
  const { id, x, y, width, height } = tile;
  return { id, type: "tile", position: { x, y }, width, height, measured: { width, height }, data: { tile } };
}

function toEdge(
  { from: [source, sourceHandle], to: [target, targetHandle], grantState }: Line,
  shape: Shape,
): Edge {
  return {
    id: tileId(source.id, target.id),
    source: source.id,
    sourceHandle,
    target: target.id,
    targetHandle,
    ...(shape !== "star" && { type: "smoothstep", pathOptions: { offset: 0, borderRadius: 8 } }),
    className: grantState && `grant-edge ${stateTones[grantState]}`,
    // The tiles say in words what the lines show.
    domAttributes: { "aria-hidden": true },
  };
}

interface Props {
  scene: Scene;
  focus: string | undefined;
  controls: GroupControls;
}

export function Canvas(props: Props) {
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
          <Flow {...props} screen={screen} />
        </ReactFlowProvider>
      )}
    </div>
  );
}

function Flow({ scene, focus, controls, screen }: Props & { screen: Screen }) {
  const [first] = useState(scene);
  const diagram = useMemo(() => layOut(scene, first, screen.width), [scene, first, screen.width]);
  const nodes = useMemo(() => diagram.tiles.map(toNode), [diagram]);
  const edges = useMemo(() => diagram.lines.map((line) => toEdge(line, diagram.shape)), [diagram]);
  const camera = useCamera(diagram, screen);

  return (
    <CanvasContext value={{ scene, controls, camera }}>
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
        onPaneClick={() => show({ focus })}
        aria-label={text.workspace.map}
      >
        <Background gap={22} />
        {diagram.shape !== "column" && <ZoomControls onFit={camera.fitAll} />}
      </ReactFlow>
    </CanvasContext>
  );
}
