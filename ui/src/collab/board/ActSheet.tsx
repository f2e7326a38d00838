import { type ReactNode, useState } from "react";
import { Callout } from "../../admin/parts/Callout";
import { FormSheet } from "../../admin/parts/FormSheet";
import {
  type BoardFragment,
  type BoardStepFragment,
  type ChartedFragment,
  RetractInStepDocument,
  StepRecordsDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Field, Radios, TextArea } from "../../components/Fields";
import { Sheet, SheetActions } from "../../components/Sheet";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { collabText } from "../../text/collab";
import { capitalise, nameRecord } from "../../text/format";
import { text } from "../../text/strings";
import { RecordText } from "../../workspace/inspector/RecordText";
import { adds } from "../actions";
import { isFinal } from "../states";
import { standingOf } from "./Acts";
import { Chart } from "./Chart";
import { act, type Chosen } from "./deeds";

const words = collabText.part;

interface Props {
  chosen: Chosen;
  /** As it stands now. It is undefined while that is unknown, and null once the member has no part in it. */
  collaboration: BoardFragment | null | undefined;
  onClose(): void;
}

interface FormProps {
  chosen: Chosen;
  step: BoardStepFragment | undefined;
  sheet: { title: string; onClose(): void };
  /** Says why the step takes no act just now, if it does not. */
  hindrance: ReactNode;
}

function hindranceIn(step: BoardStepFragment | undefined): string | undefined {
  if (!step?.me) return words.hindrances.noPart;
  if (isFinal(step.state)) return words.hindrances.over(step.summary);
  if (!step.me.joined) return words.hindrances.left;
  return step.state === "ACTIVE" ? undefined : words.hindrances.paused(step.summary);
}

/** The sheet of one permission. It stays open, with what was typed, whatever becomes of the step. */
export function ActSheet({ chosen, collaboration, onClose }: Props) {
  const { action, summary, usable } = chosen.permission;
  const step = collaboration?.steps.find(({ key }) => key === chosen.step);
  const why = collaboration !== undefined && hindranceIn(step);
  const form: FormProps = {
    chosen,
    step,
    sheet: { title: capitalise(summary), onClose },
    hindrance: why && (
      <Callout tone="wait" urgent>
        <p>{why}</p>
        {action !== "read" && action !== "delete" && <p>{words.hindrances.kept}</p>}
      </Callout>
    ),
  };
  if (adds(action)) return <AddSheet {...form} />;
  if (!usable) return <WaiveSheet {...form} />;
  return action === "read" ? <ReadSheet {...form} /> : <ChangeSheet {...form} />;
}

function AddSheet({ chosen, sheet, hindrance }: FormProps) {
  const [name, setName] = useState("");
  const [body, setBody] = useState("");
  return (
    <FormSheet
      {...sheet}
      confirm={words.add}
      done={(said: string) => said}
      ready={!!name.trim()}
      onSubmit={() => act(chosen, { name: name.trim(), text: body }, words.added)}
    >
      <Field autoFocus label={words.recordTitle} value={name} onChange={setName} />
      <TextArea rows={6} label={words.recordText} value={body} onChange={setBody} />
      {hindrance}
    </FormSheet>
  );
}

function WaiveSheet({ chosen, sheet, hindrance }: FormProps) {
  const { action, waivable } = chosen.permission;
  return (
    <FormSheet
      {...sheet}
      confirm={words.waive}
      done={(said: string) => said}
      ready={waivable}
      onSubmit={() => act(chosen, { waive: true }, words.waived)}
    >
      <p>{action === "read" ? words.noneToRead : words.noneToChange}</p>
      <p className="muted">{waivable ? words.waiveHint : words.waivedAlready}</p>
      {hindrance}
    </FormSheet>
  );
}

/** Lists the records of the permission alone, a page at a time. */
function Records({ chosen, children }: { chosen: Chosen; children(records: ChartedFragment[]): ReactNode }) {
  const { first, grow } = useGrowingList(20);
  const { collaboration, step, permission } = chosen;
  const live = useQuery(StepRecordsDocument, { collaboration, step, permission: permission.key, first });
  return (
    <Loaded live={live}>
      {({ stepRecords }) => (
        <>
          {children(stepRecords.nodes)}
          <ShowMore page={stepRecords} onPress={grow} />
        </>
      )}
    </Loaded>
  );
}

function ReadSheet({ chosen, step, sheet, hindrance }: FormProps) {
  const now = step?.permissions.find(({ key }) => key === chosen.permission.key);
  return (
    <Sheet {...sheet}>
      <p className="muted" role="status">
        {step && now?.usedBy.length ? standingOf(now, step) : words.readHint}
      </p>
      {hindrance || (
        <Records chosen={chosen}>
          {(records) => <Chart records={records} unfolded={records.length === 1} empty={words.noneToRead} />}
        </Records>
      )}
      <SheetActions dismiss={words.backToStep}>{null}</SheetActions>
    </Sheet>
  );
}

/** Updates or deletes one record. */
function ChangeSheet({ chosen, sheet, hindrance }: FormProps) {
  const [record, setRecord] = useState<string>();
  const [body, setBody] = useState("");
  const deletes = chosen.permission.action === "delete";
  // The server knows the record of such a permission, and the member may not even read it.
  const named = !deletes && chosen.permission.oneRecord;

  async function submit() {
    if (!deletes) return act(chosen, { record, text: body }, words.updated);
    await mutate(RetractInStepDocument, { id: record ?? "" });
    return words.deleted;
  }

  return (
    <FormSheet
      {...sheet}
      danger={deletes}
      confirm={deletes ? words.delete : text.common.save}
      done={(said: string) => said}
      ready={(named || !!record) && (deletes || !!body.trim())}
      onSubmit={submit}
    >
      {!hindrance && (
        <Records chosen={chosen}>
          {(records) =>
            named ? (
              <Chart records={records} unfolded empty={words.unreadable} />
            ) : (
              <RecordChoice records={records} value={record} onChange={setRecord} />
            )
          }
        </Records>
      )}
      {!deletes && <TextArea rows={6} label={words.newText} value={body} onChange={setBody} />}
      {hindrance}
    </FormSheet>
  );
}

interface ChoiceProps {
  records: ChartedFragment[];
  value: string | undefined;
  onChange(record: string): void;
}

function RecordChoice({ records, value, onChange }: ChoiceProps) {
  const picked = records.find(({ id }) => id === value);
  return (
    <>
      <Radios
        look="cards"
        label={words.whichRecord}
        options={records.map((record) => ({ value: record.id, label: nameRecord(record) }))}
        value={value ?? ""}
        onChange={onChange}
      />
      {picked && <RecordText record={picked} />}
    </>
  );
}
