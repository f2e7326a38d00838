import { Play } from "lucide-react";
import { useState } from "react";
import { Callout } from "../../admin/parts/Callout";
import { FormSheet } from "../../admin/parts/FormSheet";
import { useParam } from "../../admin/parts/params";
import {
  type CollaborationInput,
  PreviewCollaborationDocument,
  SaveWorkflowTemplateDocument,
  StartCollaborationDocument,
} from "../../api/generated";
import { mutate, request } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { useLive } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { useAfterPause } from "../../components/Search";
import { toast } from "../../components/Toasts";
import { navigate } from "../../route";
import { PreviewFrame, Verdict } from "../../sharing/SharePreview";
import { useViewer } from "../../shell/viewer";
import { drawText } from "../../text/collabDraw";
import { memberInput } from "../PositionField";
import { routeToBoard, routeToTemplates } from "../routes";
import { amend, asTemplate, type Editing } from "./draft";

function usePreview(input: CollaborationInput | undefined) {
  const asked = JSON.stringify(input ?? null);
  const settled = useAfterPause(asked);
  const live = useLive(settled, async () =>
    input ? (await request(PreviewCollaborationDocument, { input })).previewCollaboration : undefined,
  );
  return { ...live, pending: live.pending || settled !== asked };
}

interface Props extends Editing {
  /** The version of the draft's template that is saved now. */
  newest: number | undefined;
  onDiscard?(): void;
}

/** What starting would do, and the ways to keep or start the drawing. */
export function Finish({ draft, onChange, newest, onDiscard }: Props) {
  const { template, basedOn, patient, workflow, members } = draft;
  const { canShare } = useViewer();
  const institution = useParam("institution");
  const { run, busy, error } = useAction();
  const [newName, setNewName] = useState<string>();
  const [discarding, setDiscarding] = useState(false);
  const [replacing, setReplacing] = useState<number>();
  const overtaken = !busy && newest !== undefined && basedOn !== undefined && newest > basedOn;
  const lacking = !patient ? "patient" : members.length === 0 ? "members" : !workflow.name.trim() && "name";
  const input =
    patient && !lacking
      ? { patient, workflow, members: members.map((member) => memberInput(member.seat, member)) }
      : undefined;
  const fitsTemplate = JSON.stringify(asTemplate(workflow)) === JSON.stringify(workflow);
  const preview = usePreview(input);
  const passes = !preview.pending && !!preview.data && preview.data.outcome !== "REFUSED";

  /** Without a version to replace, it makes a new template. */
  async function save(name: string, version?: number) {
    const named = amend(draft, { name });
    const { saveWorkflowTemplate: saved } = await mutate(SaveWorkflowTemplateDocument, {
      id: version === undefined ? undefined : template,
      basedOn: version,
      institution,
      workflow: asTemplate(named.workflow),
    });
    toast(fitsTemplate ? drawText.saved : `${drawText.saved} ${drawText.leftOut}`);
    // The people and the patient are not in the template, and leaving would lose them.
    if (patient || members.length > 0)
      return onChange({ ...named, template: saved.id, basedOn: saved.version });
    onDiscard?.();
    navigate(routeToTemplates({ institution }));
  }

  async function start(input: CollaborationInput) {
    const { startCollaboration } = await mutate(StartCollaborationDocument, { input });
    toast(drawText.started(startCollaboration.state));
    onDiscard?.();
    navigate(routeToBoard(startCollaboration.id));
  }

  return (
    <div className="designer-finish">
      <div className="stack tight">
        {overtaken && (
          <Callout tone="wait" urgent>
            {drawText.overtaken}
          </Callout>
        )}
        {/* The callout says more about a conflict than the refusal does. */}
        <Problem error={overtaken && error?.code === "CONFLICT" ? undefined : error} />
        {input ? (
          <PreviewFrame live={preview}>{(verdict) => <Verdict {...verdict} />}</PreviewFrame>
        ) : (
          <p className="muted small">{canShare && lacking ? drawText.needs[lacking] : drawText.saveHint}</p>
        )}
      </div>
      <div className="admin-buttons">
        {onDiscard && (
          <Button look="quiet" onPress={() => setDiscarding(true)}>
            {drawText.discard}
          </Button>
        )}
        {template && (
          <Button
            busy={busy}
            onPress={() => (overtaken ? setReplacing(newest) : run(() => save(workflow.name, basedOn)))}
          >
            {overtaken ? drawText.replace : drawText.save}
          </Button>
        )}
        <Button onPress={() => setNewName(workflow.name)}>{drawText.saveAs}</Button>
        {canShare && (
          <Button
            look="primary"
            icon={Play}
            busy={busy}
            isDisabled={!passes}
            onPress={() => input && run(() => start(input))}
          >
            {drawText.start}
          </Button>
        )}
      </div>
      {discarding && (
        <FormSheet
          danger
          title={drawText.discardTitle}
          confirm={drawText.discard}
          onSubmit={() => onDiscard?.()}
          onClose={() => setDiscarding(false)}
        >
          <p>{drawText.discardBody}</p>
        </FormSheet>
      )}
      {replacing !== undefined && (
        <FormSheet
          danger
          title={drawText.replaceTitle}
          confirm={drawText.replace}
          onSubmit={() => save(workflow.name, replacing)}
          onClose={() => setReplacing(undefined)}
        >
          <p>{drawText.replaceBody}</p>
        </FormSheet>
      )}
      {newName !== undefined && (
        <FormSheet
          title={drawText.saveAs}
          confirm={drawText.save}
          ready={!!newName.trim()}
          onSubmit={() => save(newName.trim())}
          onClose={() => setNewName(undefined)}
        >
          <Field
            autoFocus
            label={drawText.saveAsName}
            hint={drawText.saveHint}
            value={newName}
            onChange={setNewName}
          />
          {!fitsTemplate && <p>{drawText.leftOut}</p>}
        </FormSheet>
      )}
    </div>
  );
}
