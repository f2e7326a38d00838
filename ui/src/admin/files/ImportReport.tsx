import { useId } from "react";
import type { ApiError } from "../../api/http";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { importText } from "../../text/adminImport";
import { Callout } from "../parts/Callout";
import { Lines } from "./Lines";
import { reveal } from "./reveal";
import type { Line, Report } from "./upload";

const COUNTS = ["added", "updated", "unchanged"] as const;

function Tallies({ report }: { report: Report }) {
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
function Findings({ report }: { report: Report }) {
  return (
    <ul className="admin-sentences" aria-label={importText.findings}>
      {report.summary.map((sentence, index) => (
        <li key={index}>{sentence}</li>
      ))}
    </ul>
  );
}

const endings = ({ changes }: Report) => changes.filter(({ effect }) => effect === "end");
const countsChange = ({ tallies }: Report) => tallies.some(({ added, updated }) => added + updated > 0);

interface GroupProps {
  tone: "bad" | "wait";
  title: string;
  hint?: string;
  lines: Line[];
}

function Group({ tone, title, hint, lines }: GroupProps) {
  if (lines.length === 0) return null;
  return (
    <div className="stack tight">
      <Callout tone={tone} title={title}>
        {hint && <p>{hint}</p>}
      </Callout>
      <Lines label={title} lines={lines} whole={tone === "bad"} />
    </div>
  );
}

/** What nobody should overlook, before an import or after it: endings, returns and warnings. */
function Notable({ report, done }: { report: Report; done?: boolean }) {
  const ends = endings(report);
  const returns = report.changes.filter((change) => change.returns);
  return (
    <>
      <Group
        tone="bad"
        title={importText.endings(ends.length)}
        hint={done ? undefined : importText.endingsHint}
        lines={ends}
      />
      <Group
        tone="wait"
        title={importText.returns(returns.length)}
        hint={done ? undefined : importText.returnsHint}
        lines={returns}
      />
      <Group tone="wait" title={importText.warnings(report.warnings.length)} lines={report.warnings} />
    </>
  );
}

interface Props {
  report: Report;
  /** What the site would remember from this import on, in sentences. */
  settings: string[];
  busy: boolean;
  /** Why the last try to import gave no result. */
  error: ApiError | undefined;
  onApply(): void;
}

export function ImportPreview({ report, settings, busy, error, onApply }: Props) {
  const id = useId();
  const ending = endings(report).length;
  const others = report.changes.filter(({ effect, returns }) => effect !== "end" && !returns);
  const warned = report.warnings.length > 0;

  return (
    <section className="stack import-answer" ref={reveal} tabIndex={-1} aria-labelledby={id}>
      <div>
        <h3 id={id}>{importText.previewTitle}</h3>
        {!error && <p className="muted small">{importText.nothingYet}</p>}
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
      <Notable report={report} />
      <Lines label={importText.changes} lines={others} />
      <Problem error={error} />
      {settings.length > 0 || countsChange(report) ? (
        <div className="admin-buttons">
          <Button look={ending > 0 ? "danger" : "primary"} busy={busy} onPress={onApply}>
            {ending > 0 ? importText.applyAndEnd(ending) : importText.apply}
          </Button>
        </div>
      ) : (
        <Callout
          tone={warned ? "wait" : "good"}
          title={warned ? importText.noChangeButWarnings : importText.noChange}
        />
      )}
    </section>
  );
}

/** What the server says that an import has done. */
export function ImportResult({ report }: { report: Report }) {
  const warnings = report.warnings.length;
  return (
    <div className="stack import-answer" ref={reveal} tabIndex={-1}>
      <Callout tone={warnings > 0 ? "info" : "good"} title={importText.done(warnings)} urgent>
        <Tallies report={report} />
        <Findings report={report} />
      </Callout>
      <Notable report={report} done />
    </div>
  );
}
