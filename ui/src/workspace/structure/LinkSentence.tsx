import { useNow } from "../../api/clock";
import type { DrawnLinkFragment as Link } from "../../api/generated";
import { capitalise, dotted, formatMoment } from "../../text/format";
import { text } from "../../text/workspace";

export const sentenceOf = ({ sourceNode, label, targetNode }: Link) =>
  text.structure.sentence(
    sourceNode?.name ?? text.common.someone,
    label,
    targetNode?.name ?? text.common.someone,
  );

function detailsOf({ from, until, shift, agency, awaitsConfirmation }: Link, now: number): string {
  // Such a link is stored as ending when it starts, so its dates would mislead.
  if (awaitsConfirmation) return text.structure.awaited;
  return dotted(
    from && Date.parse(from) > now ? text.structure.starts(formatMoment(from)) : "",
    until && text.time.until(formatMoment(until)),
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
