import { EndRunningEmergencyDocument, type RunningEmergencyFragment } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { care } from "../../text/care";
import { formatMoment } from "../../text/format";

const words = care.emergency.end;

interface Props {
  emergency: RunningEmergencyFragment;
  /** Whether it is the viewer's own, or one that they review. */
  whose: "own" | "others";
  onClose(): void;
}

export function EndEmergencySheet({ emergency: { id, patient, until }, whose, onClose }: Props) {
  async function end() {
    await mutate(EndRunningEmergencyDocument, { id });
    toast(words.done);
    onClose();
  }

  return (
    <Sheet title={words.title} onClose={onClose}>
      <SheetForm confirm={words.confirm} dismiss={words.dismiss} danger ready onSubmit={end}>
        <p>{words.runs(patient?.name, formatMoment(until))}</p>
        <p className="muted">{words[whose]}</p>
      </SheetForm>
    </Sheet>
  );
}
