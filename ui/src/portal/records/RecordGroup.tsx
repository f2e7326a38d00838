import { ChevronDown, ChevronRight } from "lucide-react";
import { useState } from "react";
import { GroupMemberIdsDocument, NeighbourhoodDocument } from "../../api/generated";
import { request } from "../../api/graphql";
import { isRecord, type NeighbourGroup } from "../../api/types";
import { useLive, useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded, Problem } from "../../components/Feedback";
import { KindIcon } from "../../components/KindIcon";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { ModeSheet, setMode } from "./ModeSheet";
import { isVital } from "./protection";
import { RecordRow } from "./RecordRow";

interface Props {
  patient: string;
  group: NeighbourGroup;
}

export function RecordGroup({ patient, group, startsOpen }: Props & { startsOpen: boolean }) {
  const [open, setOpen] = useState(startsOpen);
  return (
    <section className="card record-group">
      <h2>
        <button type="button" className="row" aria-expanded={open} onClick={() => setOpen(!open)}>
          <KindIcon kind="RECORD" segment={group.segment} />
          <span className="naming">{group.label}</span>
          <span className="muted small">{text.common.records(group.members.totalCount)}</span>
          {open ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
        </button>
      </h2>
      {open && <Members patient={patient} group={group} />}
    </section>
  );
}

async function allMemberIds(focus: string, key: string, after?: string | null): Promise<string[]> {
  const { neighbourhood } = await request(GroupMemberIdsDocument, { focus, key, after });
  const page = neighbourhood?.groups[0]?.members;
  if (!page) return [];
  const rest = page.pageInfo.hasNextPage ? await allMemberIds(focus, key, page.pageInfo.endCursor) : [];
  return [...page.nodes.map(({ node }) => node.id), ...rest];
}

function Members({ patient, group }: Props) {
  const { first, grow } = useGrowingList(20);
  const [choosing, setChoosing] = useState(false);
  const live = useQuery(NeighbourhoodDocument, { focus: patient, key: group.key, first });
  const total = group.members.totalCount;

  return (
    <div className="stack tight">
      {total > 1 && (
        <Button look="quiet" small onPress={() => setChoosing(true)}>
          {recordsText.changeAll(total)}
        </Button>
      )}
      <Loaded live={live}>
        {({ neighbourhood }) =>
          neighbourhood?.groups.map(({ key, members }) => (
            <div key={key} className="stack tight">
              <ul>
                {members.nodes.map(({ node }) => (
                  <li key={node.id}>{isRecord(node) && <RecordRow record={node} />}</li>
                ))}
              </ul>
              <ShowMore page={members} onPress={grow} />
            </div>
          ))
        }
      </Loaded>
      {choosing && <GroupModeSheet patient={patient} group={group} onClose={() => setChoosing(false)} />}
    </div>
  );
}

function GroupModeSheet({ patient, group, onClose }: Props & { onClose(): void }) {
  const { data: records, error } = useLive(group.key, () => allMemberIds(patient, group.key));
  return (
    <ModeSheet
      title={recordsText.allIn(group.label, records?.length ?? group.members.totalCount)}
      scope={records && { records }}
      vital={isVital(group.segment)}
      onSave={(mode) => setMode(records ?? [], mode)}
      onClose={onClose}
    >
      <Problem error={error} />
    </ModeSheet>
  );
}
