import { Ban, Pencil } from "lucide-react";
import { useState } from "react";
import { PortalRecordDocument, type PortalRecordFragment } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Sheet } from "../../components/Sheet";
import { dotted, formatDay } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { BlockSheet } from "../access/BlockSheet";
import { RecordReaders } from "../access/RecordReaders";
import { usePortalRoutes } from "../chart";
import { Explained } from "../controls/Explained";
import { RecordModeSheet } from "./ModeSheet";
import { SealSheet, SensitivitySheet } from "./protectionSheets";
import { RecordText } from "./RecordText";
import { EditSheet } from "./writing";

const words = recordsText.details;
const changeSheets = {
  mode: RecordModeSheet,
  sensitivity: SensitivitySheet,
  seal: SealSheet,
  block: BlockSheet,
};

type Step = keyof typeof changeSheets | { editing: string };

/** One record. It opens over a list, which so keeps its place. */
export default function RecordSheet({ id }: { id: string }) {
  const routes = usePortalRoutes();
  const [step, setStep] = useState<Step>();
  const live = useQuery(PortalRecordDocument, { id });
  const record = live.data?.node?.__typename === "Record" ? live.data.node : undefined;
  const back = () => setStep(undefined);

  if (record && typeof step === "object")
    return <EditSheet record={record} body={step.editing} onClose={back} />;
  if (record && typeof step === "string") {
    const ChangeSheet = changeSheets[step];
    return <ChangeSheet record={record} onClose={back} />;
  }
  return (
    <Sheet
      title={record?.name ?? words.untitled}
      onClose={() => window.location.replace(routes.here({ record: undefined }))}
    >
      <Loaded live={live}>
        {() => (record ? <Details record={record} onStep={setStep} /> : <p>{words.gone}</p>)}
      </Loaded>
    </Sheet>
  );
}

function inAnEmergency({ sealed, sensitivity, mode }: PortalRecordFragment): string {
  if (sealed) return recordsText.seal.sealed;
  if (sensitivity === "PERSONAL_CARE") return recordsText.seal.tooPersonal;
  return mode === "LOCAL" ? recordsText.seal.local : recordsText.seal.open;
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
          record.date && formatDay(record.date),
          record.author && words.writtenBy(record.author.name),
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
    </>
  );
}
