import { BookOpen, RefreshCw } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import {
  type ContentFragment,
  type LastEditFragment,
  type ReadableFragment,
  ReadRecordDocument,
} from "../api/generated";
import { request } from "../api/graphql";
import { ApiError } from "../api/http";
import { useAction } from "../api/useAction";
import { Button } from "../components/Button";
import { Problem } from "../components/Feedback";
import { readingText as words } from "../text/reading";
import { Content, isEmpty } from "./Content";

const takeFocus = (element: HTMLElement | null) => element?.focus();

export interface Reading {
  content: ContentFragment;
  author?: string | null;
  lastEdit?: LastEditFragment | null;
  version?: string | null;
}

export async function readRecord(id: string): Promise<Reading> {
  const { node } = await request(ReadRecordDocument, { id });
  if (node?.__typename !== "Record" || !node.content) throw new ApiError("NOT_FOUND", words.gone);
  const { content, author, lastEdit, contentVersion } = node;
  return { content, author: author?.name, lastEdit, version: contentVersion };
}

/** Whether a record has changed since it was read. */
export const isOutdated = (reading: Reading, record: Partial<ReadableFragment>) =>
  !!record.contentVersion && record.contentVersion !== reading.version;

const bylineOf = ({ author, lastEdit }: Reading) =>
  lastEdit ? words.edited(author, lastEdit) : author && words.author(author);

interface Props {
  /** What is known of the record without reading it. The caller keeps it live. */
  record: Partial<ReadableFragment> & { studyUid: string | null };
  load(): Promise<Reading>;
  button: { text: string; label?: string; small?: boolean };
  /** Shown under the button. */
  hint?: string;
  /** For a form that starts from the content: it is read at once, and the focus stays where it is. */
  eager?: boolean;
  /** Shown under the content once it has been read. */
  children?(reading: Reading): ReactNode;
}

/** Each read is audited, so the content is fetched on request, and not with every live update. */
export function Reader({ record, load, button, hint, eager, children }: Props) {
  const [reading, setReading] = useState<Reading>();
  const { run, busy, error } = useAction();
  const read = () => run(async () => setReading(await load()));
  // Each read is audited, so it runs only once.
  useEffect(() => {
    if (eager) void read();
  }, []);

  if (!reading) {
    return (
      <div className={button.small ? "stack tight start" : "stack tight"}>
        <Button icon={BookOpen} small={button.small} busy={busy} aria-label={button.label} onPress={read}>
          {button.text}
        </Button>
        {record.hasContent === false && <p className="content-none muted small">{words.nothing}</p>}
        {hint && <p className="muted">{hint}</p>}
        <Problem error={error} />
      </div>
    );
  }
  const byline = bylineOf(reading);
  const outdated = isOutdated(reading, record);
  const again = (
    <Button small busy={busy} onPress={read}>
      {words.again}
    </Button>
  );
  return (
    <>
      <section
        key={reading.version}
        className="content"
        aria-label={words.content}
        tabIndex={-1}
        ref={eager ? undefined : takeFocus}
      >
        {outdated && (
          <div className="callout" data-tone="info" role="status">
            <RefreshCw aria-hidden />
            <div className="stack tight start">
              <p>{words.changed}</p>
              {again}
            </div>
          </div>
        )}
        <Problem error={error} />
        {isEmpty(reading.content) ? (
          <p className="muted">{record.studyUid ? words.onlyImages : words.nothing}</p>
        ) : (
          <Content content={reading.content} />
        )}
        {byline && <p className="muted small">{byline}</p>}
        {eager && !outdated && <div>{again}</div>}
      </section>
      {children?.(reading)}
    </>
  );
}
