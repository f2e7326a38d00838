import { useState } from "react";
import {
  PortalAddNoteDocument,
  PortalChangeGraphDocument,
  PortalDeleteNoteDocument,
  PortalInstitutionsDocument,
  type PortalInstitutionsQuery,
  type RecordSummaryFragment,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Field, TextArea } from "../../components/Fields";
import { toast } from "../../components/Toasts";
import { nameRecord } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";

const LONGEST_TEXT = 20_000;
const words = recordsText.writing;

function useWriting(initial: { name: string; text: string }) {
  const [written, setWritten] = useState(initial);
  const fields = (
    <>
      <Field
        label={words.title}
        value={written.name}
        onChange={(name) => setWritten({ ...written, name })}
        required
      />
      <TextArea
        label={words.body}
        rows={6}
        maxLength={LONGEST_TEXT}
        value={written.text}
        onChange={(body) => setWritten({ ...written, text: body })}
      />
    </>
  );
  return { written, fields, untitled: !written.name.trim() };
}

export function EditSheet({
  record,
  body,
  onClose,
}: {
  record: RecordSummaryFragment;
  body: string;
  onClose(): void;
}) {
  const { written, fields, untitled } = useWriting({ name: record.name, text: body });
  const edited = {
    ...written,
    id: record.id,
    patient: record.patient.id,
    holder: record.holder?.id ?? "",
    segment: record.segment,
  };
  return (
    <ActionSheet
      title={words.editTitle(nameRecord(record))}
      confirm={text.common.save}
      disabled={untitled}
      action={() => mutate(PortalChangeGraphDocument, { input: { records: [edited] } })}
      done={({ changeGraph }) => changeGraph.records.map((saved) => words.saved(nameRecord(saved))).join(" ")}
      onClose={onClose}
    >
      {fields}
    </ActionSheet>
  );
}

/** Every record needs a holder, and it must be one of the patient's own institutions. */
function holderOfNotes({ accessibleRecords, links }: PortalInstitutionsQuery) {
  const linked = links.nodes.flatMap(({ targetNode: node }) =>
    node?.__typename === "Unit" ? [node.institution ?? node] : [],
  );
  return accessibleRecords.nodes.at(0)?.holder ?? linked.at(0);
}

export function NoteSheet({ onClose }: { onClose(): void }) {
  const { patient } = useChart();
  const { written, fields, untitled } = useWriting({ name: "", text: "" });
  const institutions = useQuery(PortalInstitutionsDocument, { patient: patient.id });
  const holder = institutions.data && holderOfNotes(institutions.data);

  return (
    <ActionSheet
      title={words.noteTitle}
      confirm={text.common.save}
      disabled={untitled || !holder}
      action={() => mutate(PortalAddNoteDocument, { ...written, holder: holder?.id ?? "" })}
      done={({ addPersonalNote }) => words.noteSaved(nameRecord(addPersonalNote))}
      onClose={onClose}
    >
      {fields}
      <Loaded live={institutions}>
        {() => <p className="muted small">{holder ? words.noteHint(holder.name) : words.noHolder}</p>}
      </Loaded>
    </ActionSheet>
  );
}

interface DeleteProps {
  note: RecordSummaryFragment;
  onDeleted(): void;
  onClose(): void;
}

export function DeleteNoteSheet({ note, onDeleted, onClose }: DeleteProps) {
  async function remove() {
    await mutate(PortalDeleteNoteDocument, { id: note.id });
    toast(words.removed(nameRecord(note)));
    onDeleted();
  }

  return (
    <ActionSheet title={words.removeTitle} confirm={words.remove} danger action={remove} onClose={onClose}>
      <strong>{nameRecord(note)}</strong>
      <p>{words.removeBody}</p>
    </ActionSheet>
  );
}
