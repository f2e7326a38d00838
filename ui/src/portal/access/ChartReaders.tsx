import { useState } from "react";
import { useNow } from "../../api/clock";
import { PortalReadersDocument } from "../../api/generated";
import type { GraphNode, Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { useViewer } from "../../shell/viewer";
import { dotted, formatTimeLeft } from "../../text/format";
import { accessText } from "../../text/portalAccess";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { BlockSheet } from "./BlockSheet";

const words = accessText.readers;

/** The bearer of a visit pass is listed like staff but holds no position, and no block can match them. */
const isBlockable = (person: GraphNode) =>
  person.kind !== "STAFF" || (person.__typename === "Person" && person.positions.length > 0);

export function ChartReaders() {
  const { first, grow } = useGrowingList(10);
  const live = useQuery(PortalReadersDocument, { patient: useChart().patient.id, first });
  const [blocking, setBlocking] = useState<Named>();
  const me = useViewer().person?.id;
  const now = useNow();

  return (
    <Section title={words.title}>
      <Loaded live={live}>
        {({ readers }) => (
          <>
            <p className="muted small">{readers.totalCount > 0 ? words.hint : words.none}</p>
            <ul className="card portal-list">
              {readers.nodes.map(({ person, recordCount, explanations, validUntil, emergency }) => (
                <li key={person.id} className="stack tight">
                  <div className="row">
                    <NodeLabel node={person} />
                    {person.id !== me && isBlockable(person) && (
                      <Button
                        small
                        aria-label={words.blockPerson(person.name)}
                        onPress={() => setBlocking(person)}
                      >
                        {accessText.blocks.confirm}
                      </Button>
                    )}
                  </div>
                  <p className="small">{explanations.join(" ")}</p>
                  <p className="row muted small">
                    {emergency && (
                      <span className="badge" data-tone="bad">
                        {words.emergency}
                      </span>
                    )}
                    {dotted(text.common.records(recordCount), validUntil && formatTimeLeft(validUntil, now))}
                  </p>
                </li>
              ))}
            </ul>
            <ShowMore page={readers} onPress={grow} />
          </>
        )}
      </Loaded>
      {blocking && <BlockSheet person={blocking} onClose={() => setBlocking(undefined)} />}
    </Section>
  );
}
