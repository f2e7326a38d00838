import { Ban, Pencil, Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import { PortalRecordDocument, type PortalRecordFragment } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Sheet } from "../../components/Sheet";
import { returnTo } from "../../route";
import { dotted, formatRecordDay } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { readingText } from "../../text/reading";
import { text } from "../../text/strings";
import { BlockSheet } from "../access/BlockSheet";
import { RecordReaders } from "../access/RecordReaders";
import { usePortalRoutes } from "../chart";
import { Explained } from "../controls/Explained";
import { RecordModeSheet } from "./ModeSheet";
import { inAnEmergency } from "./protection";
import { SealSheet, SensitivitySheet } from "./protectionSheets";
import { RecordText } from "./RecordText";
import { DeleteNoteSheet, EditSheet } from "./writing";

const words = recordsText.details;
const changeSheets = {
  mode: RecordModeSheet,
  sensitivity: SensitivitySheet,
  seal: SealSheet,
  block: BlockSheet,
};

type Step = keyof typeof changeSheets | "delete" | { editing: string };

/** One record. It opens over a list, which so keeps its place. */
export default function RecordSheet({ id }: { id: string }) {
  const routes = usePortalRoutes();
  const [step, setStep] = useState<Step>();
  // After an edit, the text that was read before must not be offered for the next one.
  const [edits, setEdits] = useState(0);
  const [deleted, setDeleted] = useState(false);
  const live = useQuery(PortalRecordDocument, { id });
  const record = live.data?.node?.__typename === "Record" ? live.data.node : undefined;
  // One failed refresh must not close a sheet that is half filled in.
  const [known, setKnown] = useState(record);
  if (record && record !== known) setKnown(record);

  const list = routes.here({ record: undefined });
  // Going back has to wait until the sheets are gone, or the top one would take it for itself.
  useEffect(() => {
    if (deleted) returnTo(list);
  }, [deleted, list]);

  function closeStep() {
    if (typeof step === "object") setEdits(edits + 1);
    setStep(undefined);
  }

  if (deleted) return null;
  return (
    <>
      <Sheet title={record?.name ?? words.untitled} inAddress onClose={() => returnTo(list)}>
        <Loaded live={live}>
          {() => (record ? <Details key={edits} record={record} onStep={setStep} /> : <p>{words.gone}</p>)}
        </Loaded>
      </Sheet>
      {known && step && (
        <StepSheet step={step} record={known} onDeleted={() => setDeleted(true)} onClose={closeStep} />
      )}
    </>
  );
}

interface StepProps {
  step: Step;
  record: PortalRecordFragment;
  onDeleted(): void;
  onClose(): void;
}

/** It lies over the record's own sheet, since opening that again would take its confirmation away. */
function StepSheet({ step, record, onDeleted, onClose }: StepProps) {
  if (step === "delete") return <DeleteNoteSheet note={record} onDeleted={onDeleted} onClose={onClose} />;
  if (typeof step === "object") return <EditSheet record={record} body={step.editing} onClose={onClose} />;
  const ChangeSheet = changeSheets[step];
  return <ChangeSheet record={record} onClose={onClose} />;
}

function Details({ record, onStep }: { record: PortalRecordFragment; onStep(step: Step): void }) {
  const { mode, sensitivity, seal } = recordsText;
  const setting = (step: Step, label: string, value: string) => (
    <li className="row">
      <Explained label={label} meaning={value} />
      <Button look="quiet" small aria-label={words.changeOf(label)} onPress={() => onStep(step)}>
        {words.change}
      </Button>
    </li>
  );

  return (
    <>
      <p className="muted small">
        {dotted(
          record.description,
          formatRecordDay(record.date),
          record.lastEdit
            ? readingText.edited(record.author?.name, record.lastEdit)
            : record.author && words.writtenBy(record.author.name),
        )}
      </p>
      <RecordText record={record}>
        {(body) =>
          record.actions.includes("update") && (
            <Button small icon={Pencil} onPress={() => onStep({ editing: body })}>
              {recordsText.writing.edit}
            </Button>
          )
        }
      </RecordText>
      {/* Only those who make the choices are told whether it is sealed. */}
      {record.sealed !== null && (
        <>
          <ul className="portal-list portal-protection" aria-label={words.protection}>
            {setting("mode", mode.label, text.modes[record.mode].label)}
            {setting("sensitivity", sensitivity.label, sensitivity.levels[record.sensitivity].label)}
            {setting("seal", seal.label, inAnEmergency(record))}
          </ul>
          <h3>{words.readers}</h3>
          <RecordReaders record={record.id} />
          <Button icon={Ban} onPress={() => onStep("block")}>
            {words.block}
          </Button>
        </>
      )}
      {record.author?.id === record.patient.id && record.actions.includes("delete") && (
        <Button icon={Trash2} onPress={() => onStep("delete")}>
          {recordsText.writing.remove}
        </Button>
      )}
    </>
  );
}
