import { UserRound } from "lucide-react";
import { useState } from "react";
import { FormSheet } from "../../admin/parts/FormSheet";
import { WorkflowPatientDocument } from "../../api/generated";
import { request } from "../../api/graphql";
import { useLive } from "../../api/useLive";
import { Button } from "../../components/Button";
import { NodePicker } from "../../components/NodeChoice";
import { Sheet } from "../../components/Sheet";
import { drawText } from "../../text/collabDraw";
import { namePatient } from "../patient";
import type { Editing } from "./draft";

const words = drawText.patient;

export function PatientChoice({
  draft,
  onChange,
  hasOtherFor,
}: Editing & { hasOtherFor(patient: string): boolean }) {
  const [choosing, setChoosing] = useState(false);
  const [contested, setContested] = useState<{ id: string; name: string }>();
  const id = draft.patient;
  const { data, pending } = useLive(id ?? "", async () =>
    id ? (await request(WorkflowPatientDocument, { id })).node : null,
  );
  return (
    <>
      <Button icon={UserRound} onPress={() => setChoosing(true)}>
        {data?.__typename === "Person" && !pending ? words.chosen(namePatient(data)) : words.choose}
      </Button>
      {choosing && (
        <Sheet title={words.choose} onClose={() => setChoosing(false)}>
          <NodePicker
            autoFocus
            label={words.find}
            kinds={["PATIENT"]}
            onPick={(patient) => {
              if (hasOtherFor(patient.id)) setContested(patient);
              else onChange({ ...draft, patient: patient.id });
              setChoosing(false);
            }}
          />
        </Sheet>
      )}
      {contested && (
        <FormSheet
          danger
          title={words.otherTitle}
          confirm={words.otherConfirm}
          onSubmit={() => onChange({ ...draft, patient: contested.id })}
          onClose={() => setContested(undefined)}
        >
          <p>{words.otherBody(contested.name)}</p>
        </FormSheet>
      )}
    </>
  );
}
