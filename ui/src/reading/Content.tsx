import "./content.css";
import { TriangleAlert } from "lucide-react";
import type { ContentFragment } from "../api/generated";
import { readingText as words } from "../text/reading";
import { Attachment } from "./Attachment";

type Section = ContentFragment["sections"][number];
type Row = Section["rows"][number];

/** A longer value, such as a conclusion, gets the whole width. */
const LONG_VALUE = 80;

/** Parts have no ids and may repeat, so each is known by its place. */
const numbered = <Part,>(parts: Part[]) => parts.map((part, place) => ({ part, place }));

export const isEmpty = ({ savedText, notices, sections, attachments }: ContentFragment) =>
  !savedText?.trim() && notices.length + sections.length + attachments.length === 0;

/** Lays out what a record says. All of it is shown as text, whatever markup it holds. */
export function Content({ content }: { content: ContentFragment }) {
  const { savedText, notices, sections, attachments } = content;
  const imported = !isEmpty({ ...content, savedText: null });
  return (
    <>
      {numbered(notices).map(({ part, place }) => (
        <p key={place} className="callout" data-tone="wait">
          <TriangleAlert aria-hidden />
          {part}
        </p>
      ))}
      {savedText?.trim() && <Part heading={imported ? words.added : null} rows={[]} text={savedText} />}
      {numbered(sections).map(({ part, place }) => (
        <Part key={place} {...part} />
      ))}
      {numbered(attachments).map(({ part, place }) => (
        <Attachment key={place} {...part} />
      ))}
    </>
  );
}

function Part({ heading, rows, text }: Section) {
  return (
    <div className="content-part">
      {heading && <strong className="content-heading">{heading}</strong>}
      {rows.length > 0 && <Values heading={heading} rows={rows} />}
      {text && (
        <p className="content-text" dir="auto">
          {text}
        </p>
      )}
    </div>
  );
}

/** A range stands under its value, since the table must fit a phone and the workspace's side panel. */
function Values({ heading, rows }: Pick<Section, "heading" | "rows">) {
  return (
    <table className="content-values" aria-label={heading ?? undefined}>
      <colgroup>
        <col />
        <col />
      </colgroup>
      <tbody>
        {numbered(rows).map(({ part, place }) => (
          <tr key={place} data-abnormal={part.abnormal || undefined}>
            {part.value.length > LONG_VALUE ? (
              <td colSpan={2}>
                <bdi className="content-label muted">{part.label}</bdi> <Value {...part} />
              </td>
            ) : (
              <>
                <th scope="row" dir="auto">
                  {part.label}
                </th>
                <td>
                  <Value {...part} />
                </td>
              </>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Value({ value, range, flag, abnormal }: Row) {
  const mark = flag ?? (abnormal ? words.abnormal : null);
  return (
    <>
      <bdi className="content-value">{value}</bdi>{" "}
      {mark && (
        <span className="badge" data-tone={abnormal ? "bad" : "neutral"}>
          {mark}
        </span>
      )}{" "}
      {range && <span className="content-range">{words.range(range)}</span>}
    </>
  );
}
