import { GripVertical } from "lucide-react";
import { type GraphNode, isRecord } from "../api/types";
import { NodeLabel } from "../components/NodeLabel";
import { SearchBox, SearchResults } from "../components/Search";
import { useViewer } from "../shell/viewer";
import { dotted, formatDay } from "../text/format";
import { text } from "../text/strings";
import { useDraggable } from "./drag/DragToShare";
import { show, viewOf } from "./view";

/** The search stays beside the map and never covers it, so that a result can be dragged anywhere. */
export function Finder({ words, onChange }: { words: string; onChange(words: string): void }) {
  const { canShare } = useViewer();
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
      {canShare && words.trim() && <p className="muted small">{text.workspace.dragHint}</p>}
    </search>
  );
}

function Result({ node, onOpened }: { node: GraphNode; onOpened(): void }) {
  const draggable = useDraggable(node);
  const detail = isRecord(node) ? dotted(node.patient.name, node.date && formatDay(node.date)) : undefined;

  function open() {
    show(viewOf(node));
    onOpened();
  }

  return (
    <button type="button" className="option" onClick={open} {...draggable}>
      <NodeLabel node={node} detail={detail} />
      {draggable && (
        <span className="grip">
          <GripVertical aria-hidden />
        </span>
      )}
    </button>
  );
}
