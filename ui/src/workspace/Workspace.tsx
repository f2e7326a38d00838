import "./workspace.css";
import { useState } from "react";
import { ShareSheet } from "../sharing/ShareSheet";
import { AnswerSheet } from "./care/AnswerSheet";
import { EmergencySheet } from "./care/Emergency";
import { ExtendSheet } from "./care/ExtendSheet";
import { NoteSheet } from "./care/NoteSheet";
import { RequestSheet } from "./care/RequestSheet";
import { WitnessSheet } from "./care/WitnessSheet";
import { DragArea } from "./drag/DragArea";
import { Finder } from "./Finder";
import { Inspector } from "./inspector/Inspector";
import { MapPane } from "./MapPane";
import { OpeningContext, useOpeningState } from "./opening";
import { PartnerShares } from "./partners/shares";
import { StructureSheets } from "./structure/StructureSheets";
import { Tools } from "./Tools";
import { StartTask, type Task } from "./tasks";
import { useView } from "./view";

export default function Workspace() {
  const view = useView();
  const [words, setWords] = useState("");
  const [task, setTask] = useState<Task>();
  const opening = useOpeningState();
  const onClose = () => setTask(undefined);
  const clearSearch = () => setWords("");

  return (
    <StartTask value={setTask}>
      <OpeningContext value={opening}>
        <DragArea>
          <Tools />
          <Finder words={words} onChange={setWords} />
          <PartnerShares wanted={!view.focus}>
            <MapPane key={view.focus} focus={view.focus} />
            <Inspector view={view} />
          </PartnerShares>
        </DragArea>
      </OpeningContext>
      {task?.type === "share" && <ShareSheet {...task} onShared={clearSearch} onClose={onClose} />}
      <StructureSheets task={task} onLinked={clearSearch} onClose={onClose} />
      {task?.type === "extend" && <ExtendSheet grant={task.grant} onClose={onClose} />}
      {task?.type === "witness" && <WitnessSheet grant={task.grant} onClose={onClose} />}
      {task?.type === "answer" && <AnswerSheet asked={task.asked} onClose={onClose} />}
      {task?.type === "note" && <NoteSheet patient={task.patient} onClose={onClose} />}
      {task?.type === "request" && <RequestSheet onClose={onClose} />}
      {task?.type === "emergency" && <EmergencySheet onClose={onClose} />}
    </StartTask>
  );
}
