import { useState } from "react";
import { Button } from "../../components/Button";
import { importText } from "../../text/adminImport";
import { capitalise, dotted } from "../../text/format";
import { optionLabels } from "./ImportOptions";
import type { Line } from "./upload";

const FIRST = 50;
const tones = { add: "good", update: "info", end: "bad" };

function details({ file, sheet, row, count = 1, example }: Line) {
  return dotted(
    file,
    sheet,
    row ? importText.row(row) : "",
    example,
    count > 1 ? importText.times(count) : "",
  );
}

/** Changes, warnings or problems, each with the row that it came from. */
export function Lines({ label, lines, whole }: { label: string; lines: Line[]; whole?: boolean }) {
  const [all, setAll] = useState(whole);
  const shown = all ? lines : lines.slice(0, FIRST);
  return (
    <>
      <ul className="admin-list import-lines" aria-label={label}>
        {shown.map((line, index) => (
          <li key={index}>
            <div>
              <p>
                {line.effect ? line.message : capitalise(line.message).replace(/[^.]$/, "$&.")}{" "}
                {line.option && <strong>{importText.settle(optionLabels[line.option])}</strong>}
              </p>
              <p className="muted">{details(line)}</p>
            </div>
            {line.effect && (
              <span className="badge" data-tone={line.returns ? "wait" : tones[line.effect]}>
                {line.returns ? importText.returned : importText.effects[line.effect]}
              </span>
            )}
          </li>
        ))}
      </ul>
      {shown.length < lines.length && (
        <div className="admin-buttons">
          <Button small onPress={() => setAll(true)}>
            {importText.showAll(lines.length)}
          </Button>
        </div>
      )}
    </>
  );
}
