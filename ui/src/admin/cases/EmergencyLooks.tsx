import { useNow } from "../../api/clock";
import { Fact, Facts } from "../../components/Facts";
import { Loaded } from "../../components/Feedback";
import { newestEntries } from "../../portal/access/entries";
import { Titles } from "../../portal/access/Titles";
import { looksOf } from "../../portal/access/visits";
import { reviewsText } from "../../text/admin";
import { formatMoment } from "../../text/format";
import { Callout } from "../parts/Callout";
import { useOnce } from "../parts/useAnswer";
import type { Case } from "./CaseList";

interface Emergency {
  patient: string;
  person: string;
  from: string;
  until: string;
}

/** Takes every page, since the one record that was read may lie behind many that were only listed. */
async function looksDuring(emergency: Emergency) {
  const justAfter = new Date(Date.parse(emergency.until) + 1).toISOString();
  const [reading, ending] = await Promise.all([
    newestEntries({ ...emergency, topic: "READING" }, Infinity),
    newestEntries({ ...emergency, acts: ["endEmergency"], from: emergency.until, until: justAfter }, 1),
  ]);
  return looksOf([...reading.nodes, ...ending.nodes]);
}

/** What someone read during an emergency, apart from what they only saw listed. */
export function EmergencyLooks({ item: { person, opener, from }, until }: { item: Case; until: string }) {
  const now = useNow();
  return (
    <div className="stack tight">
      <h3>{reviewsText.during}</h3>
      {person && opener ? (
        <Looks patient={person.id} person={opener.id} from={from} until={until} />
      ) : (
        <p className="muted">{reviewsText.lookUp}</p>
      )}
      {now < Date.parse(until) && (
        <Callout tone="wait">{reviewsText.stillRunning(formatMoment(until))}</Callout>
      )}
    </div>
  );
}

function Looks(emergency: Emergency) {
  return (
    <Loaded live={useOnce(JSON.stringify(emergency), () => looksDuring(emergency))}>
      {({ read, seen, deeds }) => (
        <>
          <Facts>
            <Fact label={reviewsText.read}>{read.size === 0 && reviewsText.nothingRead}</Fact>
            <Titles label={reviewsText.read} titles={[...read.values()]} />
            <Titles label={reviewsText.listed} titles={[...seen.values()]} />
          </Facts>
          {[...deeds].map((deed) => (
            <p key={deed} className="small">
              {deed}
            </p>
          ))}
        </>
      )}
    </Loaded>
  );
}
