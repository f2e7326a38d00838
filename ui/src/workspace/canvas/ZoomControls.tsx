import { Panel, useReactFlow } from "@xyflow/react";
import { Maximize, Minus, Plus } from "lucide-react";
import { IconButton } from "../../components/Button";
import { text } from "../../text/workspace";

export function ZoomControls({ onFit }: { onFit(): void }) {
  const flow = useReactFlow();
  return (
    <Panel position="bottom-left" className="zoom-controls">
      <IconButton icon={Plus} label={text.workspace.zoomIn} onPress={() => flow.zoomIn()} />
      <IconButton icon={Minus} label={text.workspace.zoomOut} onPress={() => flow.zoomOut()} />
      <IconButton icon={Maximize} label={text.workspace.fit} onPress={onFit} />
    </Panel>
  );
}
