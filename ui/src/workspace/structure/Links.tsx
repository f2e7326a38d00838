import { Pencil } from "lucide-react";
import { LinksOnMapDocument } from "../../api/generated";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button, IconButton } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { text } from "../../text/workspace";
import { useStartTask } from "../tasks";
import { LinkSentence, sentenceOf } from "./LinkSentence";
import { isChangeable } from "./relations";

/** A node's links that hold now, will later or wait for confirmation. Each can be ended, and most can be changed. */
export function Links({ node }: { node: Named }) {
  const { first, grow } = useGrowingList(6);
  const live = useQuery(LinksOnMapDocument, { node: node.id, first });
  const start = useStartTask();
  return (
    <Section title={text.structure.links}>
      <Loaded live={live}>
        {({ links }) => (
          <>
            {links.totalCount === 0 && <p className="muted">{text.workspace.nothingAround}</p>}
            <ul className="stack tight">
              {links.nodes.map((link) => (
                <li key={link.id} className="row">
                  <LinkSentence link={link} />
                  {isChangeable(link) && (
                    <IconButton
                      icon={Pencil}
                      label={text.structure.changeOf(sentenceOf(link))}
                      onPress={() => start({ type: "changeLink", link })}
                    />
                  )}
                  <Button
                    small
                    aria-label={text.structure.endOf(sentenceOf(link))}
                    onPress={() => start({ type: "endLink", link })}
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
    </Section>
  );
}
