import { useId } from "react";
import { Button } from "../../components/Button";
import { importText } from "../../text/adminImport";
import { Callout } from "../parts/Callout";
import { Lines } from "./Lines";
import { reveal } from "./reveal";
import type { Report } from "./upload";

const COUNTS = ["added", "updated", "unchanged"] as const;

export function Tallies({ report }: { report: Report }) {
  return (
    <table className="import-tallies" aria-label={importText.tallies.label}>
      <thead>
        <tr>
          <td />
          {COUNTS.map((count) => (
            <th key={count} scope="col">
              {importText.tallies[count]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {report.tallies.map((tally) => (
          <tr key={tally.label}>
            <th scope="row">{tally.label}</th>
            {COUNTS.map((count) => (
              <td key={count}>{tally[count].toLocaleString()}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What was read and what else there is to know. A sentence may list dozens of things, so each stands alone. */
export function Findings({ report }: { report: Report }) {
  return (
    <ul className="admin-sentences" aria-label={importText.findings}>
      {report.summary.map((sentence, index) => (
        <li key={index}>{sentence}</li>
      ))}
    </ul>
  );
}

interface Props {
  report: Report;
  /** What the site would remember from this import on, in sentences. */
  settings: string[];
  busy: boolean;
  onApply(): void;
}

export function ImportPreview({ report, settings, busy, onApply }: Props) {
  const id = useId();
  const leavers = report.changes.filter(({ effect }) => effect === "end");
  const others = report.changes.filter(({ effect }) => effect !== "end");
  const changesSomething =
    settings.length > 0 || report.tallies.some(({ added, updated }) => added + updated > 0);

  return (
    <section className="stack import-answer" ref={reveal} tabIndex={-1} aria-labelledby={id}>
      <div>
        <h3 id={id}>{importText.previewTitle}</h3>
        <p className="muted small">{importText.nothingYet}</p>
      </div>
      <Findings report={report} />
      {settings.length > 0 && (
        <Callout tone="info" title={importText.fhir.remembered}>
          {settings.map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </Callout>
      )}
      {report.tallies.length > 0 && <Tallies report={report} />}
      {leavers.length > 0 && (
        <div className="stack tight">
          <Callout tone="bad" title={importText.leavers(leavers.length)}>
            <p>{importText.leaversHint}</p>
          </Callout>
          <Lines label={importText.leavers(leavers.length)} lines={leavers} whole />
        </div>
      )}
      {report.warnings.length > 0 && (
        <div className="stack tight">
          <Callout tone="wait" title={importText.warnings(report.warnings.length)} />
          <Lines label={importText.warnings(report.warnings.length)} lines={report.warnings} />
        </div>
      )}
      <Lines label={importText.changes} lines={others} />
      {changesSomething ? (
        <div className="admin-buttons">
          <Button look={leavers.length > 0 ? "danger" : "primary"} busy={busy} onPress={onApply}>
            {leavers.length > 0 ? importText.applyAndEnd(leavers.length) : importText.apply}
          </Button>
        </div>
      ) : (
        <Callout tone="good" title={importText.noChange} />
      )}
    </section>
  );
}
