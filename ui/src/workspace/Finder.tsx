import { GripVertical } from "lucide-react";
import { useEffect } from "react";
import { NodeLabel } from "../components/NodeLabel";
import { type Found, SearchBox, SearchResults } from "../components/Search";
import { useViewer } from "../shell/viewer";
import { formatRecordDay } from "../text/format";
import { formatDayAndTime } from "../text/recordTime";
import { text } from "../text/workspace";
import { arranges } from "./abilities";
import { useDragAndDrop } from "./drag/DragArea";
import { useOpening } from "./opening";
import { endOfNode } from "./shareable";
import { useView, viewOf } from "./view";

function goToSearch(event: KeyboardEvent) {
  const isShortcut =
    (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key === "k";
  if (!isShortcut || document.querySelector("[role=dialog]")) return;
  event.preventDefault();
  const input = document.querySelector<HTMLInputElement>(".finder input");
  input?.focus();
  input?.select();
}

/** The search stays beside the map and never covers it, so that a result can be dragged anywhere. */
export function Finder({ words, onChange }: { words: string; onChange(words: string): void }) {
  const viewer = useViewer();
  const { focus } = useView();
  useEffect(() => {
    window.addEventListener("keydown", goToSearch);
    return () => window.removeEventListener("keydown", goToSearch);
  }, []);
  const hint = viewer.canShare ? text.workspace.dragHint : arranges(viewer) && text.workspace.arrangeHint;
  return (
    <search className="finder stack tight">
      <SearchBox
        label={text.workspace.search}
        placeholder={text.workspace.searchPlaceholder}
        shortcuts="Control+K Meta+K"
        value={words}
        onChange={onChange}
      />
      <SearchResults words={words} chart={focus}>
        {(node) => <Result node={node} onOpened={() => onChange("")} />}
      </SearchResults>
      {hint && words.trim() && <p className="muted small">{hint}</p>}
    </search>
  );
}

/** Two patients may have one name, so a record's patient comes with a date of birth or a number. */
function whose({ name, born, number }: Extract<Found, { __typename: "Record" }>["patient"]): string {
  if (born) return text.workspace.bornOn(name, formatRecordDay(born));
  return number ? text.workspace.numbered(name, number) : name;
}

function Result({ node, onOpened }: { node: Found; onOpened(): void }) {
  const dragAndDrop = useDragAndDrop(endOfNode(node, useViewer()));
  const { open } = useOpening();

  function choose() {
    open(viewOf(node));
    onOpened();
  }

  return (
    <button type="button" className="option" onClick={choose} {...dragAndDrop}>
      {node.__typename === "Record" ? (
        <NodeLabel node={node} above={formatDayAndTime(node)} detail={whose(node.patient)} />
      ) : (
        <NodeLabel node={node} />
      )}
      {dragAndDrop["data-draggable"] && (
        <span className="grip">
          <GripVertical aria-hidden />
        </span>
      )}
    </button>
  );
}
