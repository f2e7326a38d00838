import { CircleCheck } from "lucide-react";
import { PortalNewRecordsDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Empty, Loaded } from "../../components/Feedback";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { portalText } from "../../text/portal";
import { useChart } from "../chart";
import { RecordRow } from "./RecordRow";

const words = portalText.newRecords;

export default function NewRecords() {
  const { first, grow } = useGrowingList(20);
  const live = useQuery(PortalNewRecordsDocument, { patient: useChart().patient.id, first });
  return (
    <>
      <p className="muted">{words.intro}</p>
      <Loaded live={live}>
        {({ undecidedRecords }) => (
          <>
            {undecidedRecords.totalCount === 0 && (
              <Empty icon={CircleCheck} title={words.none} hint={words.noneHint} />
            )}
            <ul className="card portal-list">
              {undecidedRecords.nodes.map((record) => (
                <li key={record.id}>
                  <RecordRow record={record} />
                </li>
              ))}
            </ul>
            <ShowMore page={undecidedRecords} onPress={grow} />
          </>
        )}
      </Loaded>
    </>
  );
}
