import "./workspace.css";
import { useCallback, useState } from "react";
import type { GraphNode } from "../api/types";
import { ShareSheet } from "../sharing/ShareSheet";
import type { Subject } from "../sharing/subject";
import { useViewer } from "../shell/viewer";
import { DragToShare } from "./drag/DragToShare";
import { Finder } from "./Finder";
import { Inspector } from "./inspector/Inspector";
import { MapPane } from "./MapPane";
import { useView } from "./view";

export default function Workspace() {
  const view = useView();
  const { canShare } = useViewer();
  const [words, setWords] = useState("");
  const [sharing, setSharing] = useState<{ subject: Subject; grantee?: GraphNode }>();
  const onDrop = useCallback((grantee: GraphNode, subject: Subject) => setSharing({ subject, grantee }), []);

  return (
    <DragToShare enabled={canShare} onDrop={onDrop}>
      <Finder words={words} onChange={setWords} />
      <MapPane key={view.focus} focus={view.focus} />
      <Inspector view={view} onShare={(subject) => setSharing({ subject })} />
      {sharing && (
        <ShareSheet {...sharing} onShared={() => setWords("")} onClose={() => setSharing(undefined)} />
      )}
    </DragToShare>
  );
}
