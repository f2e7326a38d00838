import { FolderHeart } from "lucide-react";
import { useState } from "react";
import { NeighbourhoodDocument } from "../api/generated";
import { isRecord } from "../api/types";
import { useQuery } from "../api/useLive";
import { Empty, Loaded } from "../components/Feedback";
import { SearchBox, SearchResults } from "../components/Search";
import { Section } from "../components/Section";
import { useViewer } from "../shell/viewer";
import { text } from "../text/strings";
import { RecordGroup } from "./RecordGroup";
import { RecordRow } from "./RecordRow";

/** A chart this short is shown whole. A longer one starts as closed groups. */
const SHORT_CHART = 15;
const MOST_DEPENDANTS = 20;

export function MyRecords() {
  const [words, setWords] = useState("");
  const { person } = useViewer();
  return (
    <>
      <p className="muted">{text.portal.recordsIntro}</p>
      <SearchBox label={text.portal.findRecord} value={words} onChange={setWords} />
      <SearchResults words={words} kinds={["RECORD"]}>
        {(node) => isRecord(node) && <RecordRow record={node} />}
      </SearchResults>
      {!words.trim() && person && (
        <>
          {person.kind === "PATIENT" && <Chart patient={person.id} />}
          <ChartsOfDependants agent={person.id} />
        </>
      )}
    </>
  );
}

function Chart({ patient }: { patient: string }) {
  const live = useQuery(NeighbourhoodDocument, { focus: patient, first: 1 });
  return (
    <Loaded live={live}>
      {({ neighbourhood }) => {
        const groups = neighbourhood?.groups.filter((group) => group.kind === "RECORD") ?? [];
        const total = groups.reduce((sum, group) => sum + group.members.totalCount, 0);
        if (total === 0)
          return <Empty icon={FolderHeart} title={text.portal.noRecords} hint={text.portal.noRecordsHint} />;
        return (
          <div className="stack tight">
            {groups.map((group) => (
              <RecordGroup
                key={group.key}
                patient={patient}
                group={group}
                startsOpen={total <= SHORT_CHART}
              />
            ))}
          </div>
        );
      }}
    </Loaded>
  );
}

function ChartsOfDependants({ agent }: { agent: string }) {
  const { data } = useQuery(NeighbourhoodDocument, { focus: agent, first: MOST_DEPENDANTS });
  return data?.neighbourhood?.groups
    .flatMap((group) => group.members.nodes)
    .filter(({ link }) => link?.relation === "actsFor" && link.source === agent)
    .map(({ node }) => (
      <Section key={node.id} title={text.portal.recordsOf(node.name)}>
        <Chart patient={node.id} />
      </Section>
    ));
}
