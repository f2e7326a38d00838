import { useState } from "react";
import type { Sensitivity } from "../../api/generated";
import { Chips, Radios, Tick } from "../../components/Fields";
import { ShareSheet } from "../../sharing/ShareSheet";
import { labelOf } from "../../shell/viewer";
import { formatSome } from "../../text/format";
import { accessText } from "../../text/portalAccess";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { LevelSelect } from "../records/LevelSelect";

const words = accessText.share;

/** Picks what to share, and hands over to the sheet that asks with whom and for how long. */
export function ShareManySheet({ onClose }: { onClose(): void }) {
  const { patient, own, segments } = useChart();
  const [extent, setExtent] = useState<"all" | "some">("some");
  const [kinds, setKinds] = useState<string[]>([]);
  const [future, setFuture] = useState(false);
  const [upTo, setUpTo] = useState<Sensitivity>("CLINICAL_CARE");
  const [picked, setPicked] = useState(false);
  const some = extent === "some";

  if (picked) {
    const what = some ? formatSome(kinds.map((name) => labelOf(segments, name))) : words.all;
    const scope = {
      patient: patient.id,
      segments: some ? kinds : undefined,
      futureUpTo: future ? upTo : undefined,
    };
    return (
      <ShareSheet
        subject={{ name: future ? words.withFuture(what) : what, scope }}
        entered
        onClose={onClose}
      />
    );
  }
  return (
    <ActionSheet
      title={words.open}
      confirm={words.next}
      disabled={some && kinds.length === 0}
      action={async () => setPicked(true)}
      onClose={onClose}
    >
      <Radios<"all" | "some">
        look="segments"
        label={words.what}
        options={[
          { value: "some", label: words.someKinds },
          { value: "all", label: words.everything },
        ]}
        value={extent}
        onChange={setExtent}
      />
      {some && (
        <Chips
          label={words.kinds}
          options={segments.map(({ name, label }) => ({ value: name, label }))}
          values={kinds}
          onChange={setKinds}
        />
      )}
      {own && <Tick label={words.future} checked={future} onChange={setFuture} />}
      {future ? (
        <LevelSelect label={words.upTo} value={upTo} onChange={setUpTo} />
      ) : (
        <p className="muted small">{words.allLevels}</p>
      )}
    </ActionSheet>
  );
}
