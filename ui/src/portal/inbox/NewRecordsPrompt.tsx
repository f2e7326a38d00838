import { lazy, Suspense, useId, useState } from "react";
import type { PortalNewRecordsQuery } from "../../api/generated";
import { Button } from "../../components/Button";
import { navigate } from "../../route";
import { formatList, nameRecord } from "../../text/format";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";
import { type Represented, useChart, usePortalRoutes } from "../chart";
import { newRecords } from "../pages";

const ApplyToAllSheet = lazy(() => import("./ApplyToAllSheet"));
const words = portalText.newRecords;

/** New records need not have the default, since a program can change it without them. */
function untilChosen({ defaultMode, undecidedModes }: Represented) {
  if (undecidedModes.every(({ mode }) => mode === defaultMode))
    return words.defaultApplies(defaultMode ?? "CONTROL");
  return words.othersApply(formatList(undecidedModes.map(({ mode, count }) => words.modeFor(mode, count))));
}

/** One question for all records that have no chosen mode, however many there are. */
export function NewRecordsPrompt({
  records: { nodes, totalCount },
}: {
  records: PortalNewRecordsQuery["undecidedRecords"];
}) {
  const [choosing, setChoosing] = useState(false);
  const { patient } = useChart();
  const routes = usePortalRoutes();
  const titleId = useId();
  const unnamed = totalCount > nodes.length ? [text.common.andMore(totalCount - nodes.length)] : [];

  return (
    <section className="card stack" aria-labelledby={titleId}>
      <div>
        <h3 id={titleId}>{words.title(totalCount)}</h3>
        <p className="muted small">
          {formatList([...nodes.map((record) => portalText.requests.quoted(nameRecord(record))), ...unnamed])}
        </p>
      </div>
      <p>
        {words.question} {untilChosen(patient)}
      </p>
      <div className="actions">
        <Button onPress={() => navigate(routes.to(newRecords.path))}>{words.oneByOne}</Button>
        <Button look="primary" onPress={() => setChoosing(true)}>
          {words.applyToAll}
        </Button>
      </div>
      <Suspense>
        {choosing && <ApplyToAllSheet total={totalCount} onClose={() => setChoosing(false)} />}
      </Suspense>
    </section>
  );
}
