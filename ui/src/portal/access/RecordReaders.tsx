import { useNow } from "../../api/clock";
import { PortalRecordReadersDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { dotted, formatTimeLeft } from "../../text/format";

export function RecordReaders({ record }: { record: string }) {
  const { first, grow } = useGrowingList(5);
  const live = useQuery(PortalRecordReadersDocument, { record, first });
  const now = useNow();
  return (
    <Loaded live={live}>
      {({ whoCanAccess: readers }) => (
        <div className="stack tight">
          <ul className="stack tight">
            {readers.nodes.map(({ person, decision }) => (
              <li key={person.id} className="row">
                <NodeLabel
                  node={person}
                  detail={dotted(
                    decision.explanation,
                    decision.validUntil && formatTimeLeft(decision.validUntil, now),
                  )}
                />
              </li>
            ))}
          </ul>
          <ShowMore page={readers} onPress={grow} />
        </div>
      )}
    </Loaded>
  );
}
