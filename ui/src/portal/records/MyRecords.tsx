import { FolderHeart, NotebookPen } from "lucide-react";
import { useState } from "react";
import { NeighbourhoodDocument } from "../../api/generated";
import { isRecord } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded } from "../../components/Feedback";
import { SearchBox, SearchResults } from "../../components/Search";
import { recordsText } from "../../text/portalRecords";
import { useChart } from "../chart";
import { RecordGroup } from "./RecordGroup";
import { RecordRow } from "./RecordRow";
import { NoteSheet } from "./writing";

/** A chart this short is shown whole. A longer one starts as closed groups. */
const SHORT_CHART = 15;

export default function MyRecords() {
  const [words, setWords] = useState("");
  const [writing, setWriting] = useState(false);
  const { own } = useChart();
  return (
    <>
      <p className="muted">{recordsText.intro}</p>
      <div className="portal-tools">
        <SearchBox label={recordsText.find} value={words} onChange={setWords} />
        {own && (
          <Button icon={NotebookPen} onPress={() => setWriting(true)}>
            {recordsText.writing.newNote}
          </Button>
        )}
      </div>
      <SearchResults words={words} kinds={["RECORD"]}>
        {(node) => isRecord(node) && <RecordRow record={node} timed />}
      </SearchResults>
      {!words.trim() && <Groups />}
      {writing && <NoteSheet onClose={() => setWriting(false)} />}
    </>
  );
}

function Groups() {
  const { patient } = useChart();
  const live = useQuery(NeighbourhoodDocument, { focus: patient.id, first: 1 });
  return (
    <Loaded live={live}>
      {({ neighbourhood }) => {
        const groups = neighbourhood?.groups.filter((group) => group.kind === "RECORD") ?? [];
        const total = groups.reduce((sum, group) => sum + group.members.totalCount, 0);
        if (total === 0)
          return <Empty icon={FolderHeart} title={recordsText.none} hint={recordsText.noneHint} />;
        return (
          <div className="stack tight">
            {groups.map((group) => (
              <RecordGroup
                key={group.key}
                patient={patient.id}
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
