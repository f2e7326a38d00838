import type { ComponentProps } from "react";
import { Reader, type Reading, readRecord } from "../../reading/Reader";
import { text } from "../../text/workspace";

interface Props {
  record: ComponentProps<typeof Reader>["record"] & { id: string; withheldSince?: string | null };
  /** Reads the record in another way, such as from a partner site. */
  load?(): Promise<Reading>;
  eager?: boolean;
}

export function RecordText({ record, eager, load = () => readRecord(record.id) }: Props) {
  return (
    <Reader
      key={record.id}
      record={record}
      load={load}
      eager={eager}
      button={{ text: text.note.read }}
      hint={record.withheldSince ? text.note.readWithheldHint : text.note.readHint}
    />
  );
}
