import "./reading.css";
import type { ReactNode } from "react";
import type { ReadableFragment } from "../../api/generated";
import { OpenStudy } from "../../imaging/OpenStudy";
import { Reader, readRecord } from "../../reading/Reader";
import { recordsText } from "../../text/portalRecords";

const words = recordsText.reading;

interface Props {
  record: ReadableFragment & { id: string; name: string; studyUid: string | null };
  /** Shown under the content once it has been read. It gets the text that was saved for the record. */
  children?(body: string): ReactNode;
}

export function RecordText({ record, children }: Props) {
  return (
    <div className="stack tight start">
      <OpenStudy record={record} small />
      <Reader
        key={record.id}
        record={record}
        load={() => readRecord(record.id)}
        button={{ text: words.read, label: words.readRecord(record.name), small: true }}
      >
        {({ content }) => children?.(content.savedText ?? "")}
      </Reader>
    </div>
  );
}
