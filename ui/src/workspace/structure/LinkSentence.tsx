import { useNow } from "../../api/clock";
import type { DrawnLinkFragment as Link } from "../../api/generated";
import { capitalise, dotted, endOfDay, formatMoment, formatStatedDay, lastDayIn } from "../../text/format";
import { text } from "../../text/workspace";

export const sentenceOf = ({ sourceNode, label, targetNode }: Link) =>
  text.structure.sentence(
    sourceNode?.name ?? text.common.someone,
    label,
    targetNode?.name ?? text.common.someone,
  );

/** Midnight would read as the day after the last one. */
function endOf(until: string, timeZone: string): string {
  const lastDay = lastDayIn(until, timeZone);
  return endOfDay(lastDay, timeZone).getTime() === Date.parse(until)
    ? text.structure.untilEndOf(formatStatedDay(lastDay))
    : text.time.until(formatMoment(until));
}

function detailsOf({ from, until, timeZone, shift, agency, awaitsConfirmation }: Link, now: number): string {
  // Such a link is stored as ending when it starts, so its dates would mislead.
  if (awaitsConfirmation) return text.structure.awaited;
  return dotted(
    from && Date.parse(from) > now ? text.structure.starts(formatMoment(from)) : "",
    until && endOf(until, timeZone),
    shift && capitalise(shift.summary),
    agency?.indirect ? text.structure.indirect : "",
    agency && !agency.confirmed ? text.structure.unconfirmed : "",
  );
}

export function LinkSentence({ link }: { link: Link }) {
  const now = useNow();
  return (
    <span className="naming">
      {sentenceOf(link)}
      <span>{detailsOf(link, now)}</span>
    </span>
  );
}
