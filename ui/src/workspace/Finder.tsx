import { GripVertical } from "lucide-react";
import { type GraphNode, isRecord } from "../api/types";
import { NodeLabel } from "../components/NodeLabel";
import { SearchBox, SearchResults } from "../components/Search";
import { useViewer } from "../shell/viewer";
import { dotted, formatDay } from "../text/format";
import { text } from "../text/workspace";
import { arranges } from "./abilities";
import { useDragAndDrop } from "./drag/DragArea";
import { endOfNode } from "./shareable";
import { show, viewOf } from "./view";

/** The search stays beside the map and never covers it, so that a result can be dragged anywhere. */
export function Finder({ words, onChange }: { words: string; onChange(words: string): void }) {
  const viewer = useViewer();
  const hint = viewer.canShare ? text.workspace.dragHint : arranges(viewer) && text.workspace.arrangeHint;
  return (
    <search className="finder stack tight">
      <SearchBox
        label={text.workspace.search}
        placeholder={text.workspace.searchPlaceholder}
        value={words}
        onChange={onChange}
      />
      <SearchResults words={words}>
        {(node) => <Result node={node} onOpened={() => onChange("")} />}
      </SearchResults>
      {hint && words.trim() && <p className="muted small">{hint}</p>}
    </search>
  );
}

function Result({ node, onOpened }: { node: GraphNode; onOpened(): void }) {
  const dragAndDrop = useDragAndDrop(endOfNode(node, useViewer()));
  const detail = isRecord(node) ? dotted(node.patient.name, node.date && formatDay(node.date)) : undefined;

  function open() {
    show(viewOf(node));
    onOpened();
  }

  return (
    <button type="button" className="option" onClick={open} {...dragAndDrop}>
      <NodeLabel node={node} detail={detail} />
      {dragAndDrop["data-draggable"] && (
        <span className="grip">
          <GripVertical aria-hidden />
        </span>
      )}
    </button>
  );
}
