import type { ReactNode } from "react";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { type FiledRecord, useRecordSearch } from "./records";

interface Props {
  records: FiledRecord[];
  /** Gives the list item of a record. */
  children(record: FiledRecord): ReactNode;
}

/** The records of one chart, newest first, with a search once there are many. */
export function RecordList({ records, children }: Props) {
  const { first, grow } = useGrowingList(10);
  const { field, found } = useRecordSearch(records);
  const shown = found.slice(0, first);
  return (
    <>
      {field}
      <ul className="admin-list">{shown.map(children)}</ul>
      <ShowMore page={{ totalCount: found.length, nodes: shown }} onPress={grow} />
    </>
  );
}
