import { useRef, useState } from "react";
import { readServerClock } from "../../api/clock";
import { SaveMapChangeDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { Field, TextArea, Tick } from "../../components/Fields";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/workspace";
import { Refusal, useImpact } from "../structure/ChangePreview";
import { show } from "../view";

const LONGEST_TEXT = 20_000;

export function NoteSheet({ patient, onClose }: { patient: Named; onClose(): void }) {
  const holder = useViewer().position?.institution.id ?? "";
  const [name, setName] = useState("");
  const [body, setBody] = useState("");
  const [isPrivate, setPrivate] = useState(false);
  const filing = { patient: patient.id, holder, segment: "notes" };
  // Asked at once, so that nobody writes a note only to be refused.
  const impact = useImpact(filing, () => ({ graph: { records: [{ ...filing, name: text.note.add }] } })).live
    .data;

  // A second try must send the same note, or the server would take it for another.
  const writtenAt = useRef<string>(undefined);

  async function save() {
    writtenAt.current ??= new Date(await readServerClock()).toISOString();
    const date = writtenAt.current;
    const note = { ...filing, name: name.trim(), text: body, private: isPrivate, date };
    const { records } = (await mutate(SaveMapChangeDocument, { input: { records: [note] } })).changeGraph;
    toast(text.note.saved);
    show({ focus: patient.id, selected: records[0]?.id });
    onClose();
  }

  return (
    <Sheet title={text.note.addFor(patient.name)} onClose={onClose}>
      <SheetForm
        confirm={text.note.save}
        ready={!impact?.refusal && !!name.trim() && !!body.trim()}
        onSubmit={save}
      >
        <div className="stack" role="status">
          {impact?.refusal && <Refusal {...impact} />}
        </div>
        <Field label={text.note.name} autoFocus autoComplete="off" value={name} onChange={setName} />
        <TextArea label={text.note.text} rows={6} maxLength={LONGEST_TEXT} value={body} onChange={setBody} />
        <Tick
          label={text.note.private}
          hint={text.note.privateHint}
          checked={isPrivate}
          onChange={setPrivate}
        />
      </SheetForm>
    </Sheet>
  );
}
