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
import { OpenStudy } from "../../imaging/OpenStudy";
import { isOutdated, type Reading, readRecord } from "../../reading/Reader";
import { collabText } from "../../text/collab";
import { capitalise, nameRecord } from "../../text/format";
import { text } from "../../text/strings";
import { WithheldNote } from "../../workspace/care/Withheld";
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
  if (action === "read") return <ReadSheet {...form} />;
  return action === "delete" ? <DeleteSheet {...form} /> : <UpdateSheet {...form} />;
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

/** The records of the permission alone, a page at a time. */
function useRecords({ collaboration, step, permission }: Chosen) {
  const { first, grow } = useGrowingList(20);
  const live = useQuery(StepRecordsDocument, { collaboration, step, permission: permission.key, first });
  return { live, grow, nodes: live.data?.stepRecords.nodes };
}

interface RecordsProps {
  list: ReturnType<typeof useRecords>;
  children(records: ChartedFragment[]): ReactNode;
}

function Records({ list, children }: RecordsProps) {
  return (
    <Loaded live={list.live}>
      {({ stepRecords }) => (
        <>
          {children(stepRecords.nodes)}
          <ShowMore page={stepRecords} onPress={list.grow} />
        </>
      )}
    </Loaded>
  );
}

function ReadSheet({ chosen, step, sheet, hindrance }: FormProps) {
  const list = useRecords(chosen);
  const now = step?.permissions.find(({ key }) => key === chosen.permission.key);
  return (
    <Sheet {...sheet}>
      <p className="muted" role="status">
        {step && now?.usedBy.length ? standingOf(now, step) : words.readHint}
      </p>
      {hindrance || (
        <Records list={list}>
          {(records) => <Chart records={records} unfolded={records.length === 1} empty={words.noneToRead} />}
        </Records>
      )}
      <SheetActions dismiss={words.backToStep}>{null}</SheetActions>
    </Sheet>
  );
}

function DeleteSheet({ chosen, sheet, hindrance }: FormProps) {
  const list = useRecords(chosen);
  const [record, setRecord] = useState("");
  const picked = list.nodes?.find(({ id }) => id === record);
  return (
    <FormSheet
      {...sheet}
      danger
      confirm={words.delete}
      done={words.deleted}
      ready={!!record}
      onSubmit={() => mutate(RetractInStepDocument, { id: record })}
    >
      {hindrance || (
        <>
          <RecordChoice list={list} value={record} onChange={setRecord} />
          {picked && <RecordText record={picked} />}
        </>
      )}
    </FormSheet>
  );
}

/** The new text starts as the present one, and cannot be saved over a change that the member has not seen. */
function UpdateSheet({ chosen, sheet, hindrance }: FormProps) {
  const list = useRecords(chosen);
  // It stays empty if the permission names its record. The server knows that, and the member may not even read it.
  const [record, setRecord] = useState("");
  const [readings, setReadings] = useState<Record<string, Reading>>({});
  const [typed, setTyped] = useState<Record<string, string>>({});
  const named = chosen.permission.oneRecord;
  const picked = list.nodes?.find(({ id }) => named || id === record);
  const reading = readings[record];
  const unreadable = named && list.nodes?.length === 0;
  const outdated = picked && reading && isOutdated(reading, picked);
  const body = typed[record] ?? reading?.content.savedText ?? "";
  const editable = !!reading || unreadable;

  async function load(id: string) {
    const present = await readRecord(id);
    setReadings((others) => ({ ...others, [record]: present }));
    return present;
  }

  return (
    <FormSheet
      {...sheet}
      confirm={text.common.save}
      done={(said: string) => said}
      ready={editable && !outdated && !!body.trim()}
      onSubmit={() => act(chosen, { record: record || undefined, text: body }, words.updated)}
    >
      {!hindrance && (
        <>
          {named ? (
            <Records list={list}>{() => <p>{picked ? nameRecord(picked) : words.unreadable}</p>}</Records>
          ) : (
            <RecordChoice list={list} value={record} onChange={setRecord} />
          )}
          {picked && (
            <>
              <WithheldNote record={picked} />
              <OpenStudy record={picked} />
              <RecordText eager record={picked} load={() => load(picked.id)} />
            </>
          )}
        </>
      )}
      <TextArea
        rows={6}
        label={words.newText}
        disabled={!editable}
        value={body}
        onChange={(value) => setTyped({ ...typed, [record]: value })}
      />
      {hindrance}
    </FormSheet>
  );
}

interface ChoiceProps {
  list: RecordsProps["list"];
  value: string;
  onChange(record: string): void;
}

function RecordChoice({ list, value, onChange }: ChoiceProps) {
  return (
    <Records list={list}>
      {(records) => (
        <Radios
          look="cards"
          label={words.whichRecord}
          options={records.map((record) => ({ value: record.id, label: nameRecord(record) }))}
          value={value}
          onChange={onChange}
        />
      )}
    </Records>
  );
}
