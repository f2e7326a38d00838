import { useState } from "react";
import { useNow } from "../../api/clock";
import {
  AllPostsDocument,
  type DrawnLinkFragment,
  EndMapLinkDocument,
  LinksOnMapDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded, Problem } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { Sheet, SheetForm } from "../../components/Sheet";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { toast } from "../../components/Toasts";
import { capitalise, dotted, formatMoment } from "../../text/format";
import { text } from "../../text/workspace";
import { ChangePreview, useImpact } from "./ChangePreview";

type Link = DrawnLinkFragment;

const sentenceOf = ({ sourceNode, label, targetNode }: Link) =>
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

function Sentence({ link }: { link: Link }) {
  const now = useNow();
  return (
    <span className="naming">
      {sentenceOf(link)}
      <span>{detailsOf(link, now)}</span>
    </span>
  );
}

/** The posts that a service account has asked for, which are ended by turning their case down. */
function AwaitedPosts({ person }: { person: string }) {
  const { data, error } = useQuery(AllPostsDocument, { node: person });
  const posts = data?.links.nodes.filter((link) => link.awaitsConfirmation) ?? [];
  if (posts.length === 0) return <Problem error={error} />;
  return (
    <ul className="stack tight">
      {posts.map((link) => (
        <li key={link.id} className="row">
          <Sentence link={link} />
        </li>
      ))}
    </ul>
  );
}

/** A node's links that hold now or will later, each of which can be ended. */
export function Links({ node }: { node: Named }) {
  const { first, grow } = useGrowingList(6);
  const live = useQuery(LinksOnMapDocument, { node: node.id, first });
  const [ending, setEnding] = useState<Link>();
  return (
    <Section title={text.structure.links}>
      <Loaded live={live}>
        {({ links }) => (
          <>
            {links.totalCount === 0 && <p className="muted">{text.workspace.nothingAround}</p>}
            <ul className="stack tight">
              {links.nodes.map((link) => (
                <li key={link.id} className="row">
                  <Sentence link={link} />
                  <Button
                    small
                    aria-label={text.structure.endOf(sentenceOf(link))}
                    onPress={() => setEnding(link)}
                  >
                    {text.structure.end}
                  </Button>
                </li>
              ))}
            </ul>
            <ShowMore page={links} onPress={grow} />
          </>
        )}
      </Loaded>
      {node.kind === "STAFF" && <AwaitedPosts person={node.id} />}
      {ending && <EndSheet link={ending} onClose={() => setEnding(undefined)} />}
    </Section>
  );
}

function EndSheet({ link, onClose }: { link: Link; onClose(): void }) {
  const { live, passes } = useImpact(link.id, () => ({ endLinks: [link.id] }));

  async function end() {
    await mutate(EndMapLinkDocument, { id: link.id });
    toast(text.structure.ended);
    onClose();
  }

  return (
    <Sheet title={text.structure.endTitle} onClose={onClose}>
      <SheetForm confirm={text.structure.endConfirm} danger ready={passes} onSubmit={end}>
        <p>{sentenceOf(link)}</p>
        <ChangePreview live={live} />
      </SheetForm>
    </Sheet>
  );
}
