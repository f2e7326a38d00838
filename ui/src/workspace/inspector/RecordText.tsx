import { BookOpen } from "lucide-react";
import { useState } from "react";
import { TextForStaffDocument } from "../../api/generated";
import { request } from "../../api/graphql";
import { ApiError } from "../../api/http";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { text } from "../../text/workspace";

const takeFocus = (element: HTMLElement | null) => element?.focus();

interface Content {
  text: string | null;
  author: string | null | undefined;
}

export function RecordText({ id }: { id: string }) {
  async function load() {
    const { node } = await request(TextForStaffDocument, { id });
    if (node?.__typename !== "Record") throw new ApiError("NOT_FOUND", text.workspace.goneHint);
    return { text: node.text, author: node.author?.name };
  }
  return <TextOnRequest load={load} />;
}

/** Each read is audited, so the text is fetched once, on request, and not with every live update. */
export function TextOnRequest({ load }: { load(): Promise<Content> }) {
  const [content, setContent] = useState<Content>();
  const { run, busy, error } = useAction();
  const read = async () => setContent(await load());

  if (content) {
    return (
      <section className="card stack tight" aria-label={text.note.text} tabIndex={-1} ref={takeFocus}>
        {content.text ? (
          <p className="record-text">{content.text}</p>
        ) : (
          <p className="muted">{text.note.empty}</p>
        )}
        {content.author && <p className="muted">{text.note.author(content.author)}</p>}
      </section>
    );
  }
  return (
    <div className="stack tight">
      <Button icon={BookOpen} busy={busy} onPress={() => run(read)}>
        {text.note.read}
      </Button>
      <p className="muted">{text.note.readHint}</p>
      <Problem error={error} />
    </div>
  );
}
