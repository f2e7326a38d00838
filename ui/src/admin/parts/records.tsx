import { AdminChartDocument, type AdminRecordFragment } from "../../api/generated";
import { Loaded } from "../../components/Feedback";
import { Select } from "../../components/Fields";
import { patientsText } from "../../text/adminPrivacy";
import { dotted, formatMoment } from "../../text/format";
import { useAnswer } from "./useAnswer";

export type FiledRecord = AdminRecordFragment;

/** A privacy officer is not told titles, so the time is what tells records of one kind apart. */
export const dateOf = ({ date }: FiledRecord) => (date ? formatMoment(date) : patientsText.records.undated);
export const describeRecord = (record: FiledRecord) => dotted(record.name, dateOf(record));

const timeOf = ({ date }: FiledRecord) => (date ? Date.parse(date) : 0);

/** A patient's records, newest first. For an earlier time, it adds the ones that have been deleted since. */
export function useChart(patient: string, asOf?: string) {
  const live = useAnswer(AdminChartDocument, { patient, asOf, past: asOf !== undefined, first: 10_000 });
  const lists = live.pending ? undefined : live.data;
  const both = lists && [...(lists.accessibleRecords?.nodes ?? []), ...lists.overseenRecords.nodes];
  const records = both && [...new Map(both.map((record) => [record.id, record])).values()];
  return { ...live, data: records?.toSorted((one, other) => timeOf(other) - timeOf(one)) };
}

interface Props {
  label: string;
  /** The option that stands for no record. */
  blank: string;
  patient: string;
  segment?: string;
  asOf?: string;
  value: string | undefined;
  onChange(record: string): void;
}

export function RecordSelect({ blank, patient, segment, asOf, value = "", ...select }: Props) {
  return (
    <Loaded live={useChart(patient, asOf)}>
      {(records) => (
        <Select
          {...select}
          value={value}
          options={[
            { value: "", label: blank },
            ...records
              .filter((record) => !segment || record.segment === segment)
              .map((record) => ({ value: record.id, label: describeRecord(record) })),
          ]}
        />
      )}
    </Loaded>
  );
}
