import { useState } from "react";
import { readServerClock } from "../../api/clock";
import {
  PortalChangeGraphDocument,
  PortalInstitutionsDocument,
  type PortalInstitutionsQuery,
  type RecordSummaryFragment,
} from "../../api/generated";
import { mutate, request } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Field, TextArea } from "../../components/Fields";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { setMode } from "./ModeSheet";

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
      title={words.editTitle(record.name)}
      confirm={text.common.save}
      disabled={untitled}
      action={() => mutate(PortalChangeGraphDocument, { input: { records: [edited] } })}
      done={words.saved}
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

  async function save() {
    const date = new Date(await readServerClock()).toISOString();
    const note = { ...written, date, patient: patient.id, holder: holder?.id ?? "", segment: "notes" };
    const { changeGraph } = await request(PortalChangeGraphDocument, { input: { records: [note] } });
    // A personal note should not take a looser default, nor come back as a new record to decide on.
    await setMode(
      changeGraph.records.map(({ id }) => id),
      "CONTROL",
    );
  }

  return (
    <ActionSheet
      title={words.noteTitle}
      confirm={text.common.save}
      disabled={untitled || !holder}
      action={save}
      done={words.noteSaved}
      onClose={onClose}
    >
      {fields}
      <Loaded live={institutions}>
        {() => <p className="muted small">{holder ? words.noteHint(holder.name) : words.noHolder}</p>}
      </Loaded>
    </ActionSheet>
  );
}
