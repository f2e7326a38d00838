import { useId, useRef } from "react";
import { Problem } from "../../components/Feedback";
import { policiesText } from "../../text/adminRules";
import { Callout } from "../parts/Callout";
import type { Check, Mistake } from "./useProblems";

interface Props {
  hint: string;
  source: string;
  /** None while the text is the saved one. */
  check: Check | undefined;
  onChange(source: string): void;
}

/** A plain text area over a copy of its text, which carries the line numbers and the mistakes. */
export function SourceEditor({ hint, source, check, onChange }: Props) {
  const id = useId();
  const area = useRef<HTMLTextAreaElement>(null);
  const lines = source.split("\n");
  const problems = check?.problems ?? [];
  // A mistake at the end of the text may be reported past its last line.
  const lineOf = ({ line }: Mistake) => Math.min(Math.max(line, 1), lines.length);

  function goTo(mistake: Mistake) {
    const before = lines.slice(0, lineOf(mistake) - 1);
    const offset = before.reduce((sum, line) => sum + line.length + 1, Math.max(mistake.column - 1, 0));
    area.current?.setSelectionRange(offset, offset);
    area.current?.focus();
  }

  return (
    <>
      <p id={`${id}-hint`} className="muted small">
        {hint}
      </p>
      <div className="policy-editor">
        <div>
          <ol aria-hidden>
            {lines.map((line, index) => {
              const here = problems.filter((mistake) => lineOf(mistake) === index + 1);
              return (
                <li key={index} data-wrong={here.length > 0 || undefined}>
                  <span>{line}</span>
                  {here[0] && <mark>{here[0].message}</mark>}
                </li>
              );
            })}
          </ol>
          <textarea
            ref={area}
            aria-label={policiesText.source}
            aria-describedby={`${id}-hint ${id}-check`}
            aria-invalid={problems.length > 0}
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            autoCorrect="off"
            value={source}
            onChange={(event) => onChange(event.target.value)}
          />
        </div>
      </div>
      <div id={`${id}-check`} className="policy-check" role="status">
        {check && !check.problems && !check.error && <p className="muted small">{policiesText.checking}</p>}
        {check?.problems?.length === 0 && <Callout tone="good">{policiesText.noMistakes}</Callout>}
        {problems.length > 0 && (
          <Callout tone="bad" title={policiesText.mistakes(problems.length)}>
            {problems.map((mistake) => (
              <button key={JSON.stringify(mistake)} type="button" onClick={() => goTo(mistake)}>
                {policiesText.mistakeAt(lineOf(mistake), mistake.message)}
              </button>
            ))}
          </Callout>
        )}
      </div>
      <Problem error={check?.error} />
    </>
  );
}
