import { useState } from "react";
import type { RequestFragment } from "../../api/generated";
import { portalText } from "../../text/portal";
import { ActionSheet } from "../controls/ActionSheet";
import { RecordChecklist } from "../controls/RecordChecklist";
import { sendAnswer } from "./answers";
import { workIn } from "./teamRequest";

const words = portalText.requests;

export default function SomeRecordsSheet({
  request,
  onClose,
}: {
  request: RequestFragment;
  onClose(): void;
}) {
  const [ticked, setTicked] = useState<string[]>([]);
  // A no to the work is a no to every record, so the work is not among the choices.
  const work = workIn(request);
  const asked = request.records.filter((record) => record !== work);
  const records = asked.filter(({ id }) => request.approvable.includes(id));
  const approved = records.map(({ id }) => id).filter((id) => ticked.includes(id));

  const answer = () =>
    sendAnswer({
      id: request.id,
      approve: true,
      records: work ? [work.id, ...approved] : approved,
      decline: asked.map(({ id }) => id).filter((id) => !approved.includes(id)),
    });

  return (
    <ActionSheet
      title={words.onlySome}
      confirm={(work ? words.approveWork : words.approveSome)(approved.length)}
      disabled={!work && approved.length === 0}
      action={answer}
      done={(confirmation) => confirmation}
      onClose={onClose}
    >
      {work && <p>{words.someOfTeamHint}</p>}
      <p className="muted">{words.someHint}</p>
      <RecordChecklist records={records} chosen={approved} onChange={setTicked} />
    </ActionSheet>
  );
}
