import { useState } from "react";
import { AdminChartDocument, type AdminRecordFragment } from "../../api/generated";
import { Loaded } from "../../components/Feedback";
import { Field, Select } from "../../components/Fields";
import { patientsText } from "../../text/adminPrivacy";
import { dotted, formatRecordMoment } from "../../text/format";
import { useAnswer } from "./useAnswer";

export type FiledRecord = AdminRecordFragment;

/** The most records that one page can have, which is asked for to get a whole chart. */
export const WHOLE_CHART = 10_000;
const FEW_RECORDS = 20;
const words = patientsText.records;

/** A privacy officer is not told titles, and one visit leaves many records of one kind and time. */
export const particularsOf = ({ date, id }: FiledRecord) =>
  dotted(date ? formatRecordMoment(date) : words.undated, words.id(id));
export const describeRecord = (record: FiledRecord) => dotted(record.name, particularsOf(record));

const timeOf = ({ date }: FiledRecord) => (date ? Date.parse(date) : 0);

/** A patient's records, now or at an earlier time. */
export function useChart(patient: string, asOf?: string) {
  const live = useAnswer(AdminChartDocument, { patient, asOf, first: WHOLE_CHART });
  return { ...live, data: live.pending ? undefined : live.data?.overseenRecords.nodes };
}

/** Finds records by all the words that are typed, newest first. A short list gets no field. */
export function useRecordSearch(records: FiledRecord[]) {
  const [typed, setTyped] = useState("");
  const many = records.length > FEW_RECORDS;
  const wanted = many ? typed.toLowerCase().split(/\s+/) : [];
  const found = records
    .filter((record) => {
      const told = dotted(record.name, record.description, record.date && formatRecordMoment(record.date));
      // A year must not match the digits of an id, so a word is looked for there only if it is longer.
      return wanted.every(
        (word) =>
          told.toLowerCase().includes(word) || (word.length > 4 && record.id.toLowerCase().includes(word)),
      );
    })
    .sort((one, other) => timeOf(other) - timeOf(one));
  const field = many && (
    <Field
      type="search"
      label={words.search}
      placeholder={words.searchBy}
      hint={words.found(found.length, records.length)}
      value={typed}
      onChange={setTyped}
    />
  );
  return { field, found };
}

interface Choice {
  label: string;
  /** The option that stands for no record. */
  blank: string;
  value: string | undefined;
  onChange(record: string): void;
}

interface Props extends Choice {
  patient: string;
  segment?: string;
  asOf?: string;
}

export function RecordSelect({ patient, segment, asOf, ...choice }: Props) {
  return (
    <Loaded live={useChart(patient, asOf)}>
      {(records) => (
        <RecordChoice
          {...choice}
          records={records.filter((record) => !segment || record.segment === segment)}
        />
      )}
    </Loaded>
  );
}

function RecordChoice({ records, blank, value = "", ...select }: Choice & { records: FiledRecord[] }) {
  const { field, found } = useRecordSearch(records);
  const options = found.map((record) => ({ value: record.id, label: describeRecord(record) }));
  // The choice stays in sight when a search leaves it out, or the chart did not have it at that time.
  if (value && !found.some(({ id }) => id === value)) {
    const chosen = records.find(({ id }) => id === value);
    options.unshift({ value, label: chosen ? describeRecord(chosen) : words.id(value) });
  }
  return (
    <>
      {field}
      <Select {...select} value={value} options={[{ value: "", label: blank }, ...options]} />
    </>
  );
}
