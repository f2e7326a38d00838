import "./draw.css";
import { useState } from "react";
import { WorkflowTemplatesDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Problem, Spinner } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { useViewer } from "../../shell/viewer";
import { drawText } from "../../text/collabDraw";
import { routeToTemplates } from "../routes";
import { Drawing } from "./Drawing";
import { amend, blankWorkflow, type Editing } from "./draft";
import { Finish } from "./Finish";
import { PatientChoice } from "./PatientChoice";
import { SeatSheet } from "./SeatSheet";
import { Settings } from "./Settings";
import { TeamPanel } from "./TeamPanel";
import { useDrawing } from "./useDrawing";

export default function DrawPage() {
  const { subject, institution, identity, edited, change, discard, hasOtherFor } = useDrawing();
  const { template, patient } = subject;
  const { data, error } = useQuery(WorkflowTemplatesDocument, { institution });
  const stored = data?.workflowTemplates.nodes.find(({ id }) => id === template);
  const workflow = template ? stored?.workflow : blankWorkflow;
  const draft = edited ?? (workflow && { ...subject, basedOn: stored?.version, workflow, members: [] });

  if (draft) {
    return (
      <Designer
        key={identity}
        draft={draft}
        newest={stored?.version}
        hasOtherFor={hasOtherFor}
        onChange={change}
        onDiscard={edited && discard}
      />
    );
  }
  return (
    <main className="centred">
      <Problem error={error} />
      {data ? (
        <a href={routeToTemplates({ patient, institution })}>{drawText.gone}</a>
      ) : (
        !error && <Spinner />
      )}
    </main>
  );
}

interface Props extends Editing {
  newest: number | undefined;
  hasOtherFor(patient: string): boolean;
  onDiscard?(): void;
}

function Designer({ newest, hasOtherFor, onDiscard, ...editing }: Props) {
  const { draft, onChange } = editing;
  const { canShare } = useViewer();
  const [selected, setSelected] = useState(draft.workflow.steps[0]?.key);
  const [seatKey, setSeatKey] = useState<string>();
  const step = draft.workflow.steps.find(({ key }) => key === selected);
  const seat = draft.workflow.seats.find(({ key }) => key === seatKey);

  return (
    <main className="designer">
      <div className="designer-top">
        <h1>{drawText.title}</h1>
        <Field
          label={drawText.name}
          placeholder={drawText.namePlaceholder}
          value={draft.workflow.name}
          onChange={(name) => onChange(amend(draft, { name }))}
        />
        {canShare && <PatientChoice {...editing} hasOtherFor={hasOtherFor} />}
      </div>
      <TeamPanel {...editing} onOpenSeat={setSeatKey} />
      <Drawing {...editing} selected={step?.key} onSelect={setSelected} />
      <Settings {...editing} step={step} onSelect={setSelected} onOpenSeat={setSeatKey} />
      <Finish {...editing} newest={newest} onDiscard={onDiscard} />
      {seat && <SeatSheet {...editing} seat={seat} onClose={() => setSeatKey(undefined)} />}
    </main>
  );
}
