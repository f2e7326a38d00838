import { ListChecks } from "lucide-react";
import { lazy, Suspense } from "react";
import { Button } from "../components/Button";
import { Spinner } from "../components/Feedback";
import { choiceText } from "../text/recordChoice";
import type { ChartPart } from "./subject";

// Loaded apart, since most shares do without it.
const ShareableRecords = lazy(() => import("./ShareableRecords"));

interface Props {
  part: ChartPart;
  /** Left out while the share is of the whole part. */
  chosen: string[] | undefined;
  onChange(chosen: string[] | undefined): void;
}

/** Narrows the share of a chart or a group to the records that are ticked. */
export function RecordChoice({ part, chosen, onChange }: Props) {
  return (
    <div className="stack tight record-choice">
      <div className="row">
        <Button small icon={ListChecks} onPress={() => onChange(chosen ? undefined : [])}>
          {chosen ? choiceText.close : choiceText.open}
        </Button>
      </div>
      {chosen && (
        <Suspense fallback={<Spinner />}>
          <ShareableRecords part={part} chosen={chosen} onChange={onChange} />
        </Suspense>
      )}
    </div>
  );
}
