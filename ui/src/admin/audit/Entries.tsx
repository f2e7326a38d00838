import { type ReactNode, useState } from "react";
import { AdminAuditDocument, type AdminAuditQuery, type AuditFilter } from "../../api/generated";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { auditText } from "../../text/adminPrivacy";
import { dotted } from "../../text/format";
import { useAnswer } from "../parts/useAnswer";

type Entry = AdminAuditQuery["auditTrail"]["nodes"][number];

const PAGE = 50;
const PAST_QUESTIONS = ["check", "accessibleRecords", "whoCanAccess"];

/** The server keeps a refusal as its code and policy ids, and a question's instant in UTC. */
function describeDetail({ detail, refused, act, summary }: Entry, times: Intl.DateTimeFormat): string | null {
  if (!detail || summary.includes(`“${detail}”`) || summary.includes(`(${detail})`)) return null;
  const [first = "", ...rest] = detail.split(" ");
  const refusal = refused && auditText.refusals.get(first);
  if (refusal) return rest.length > 0 ? `${refusal} (${rest.join(", ")})` : refusal;
  const instant = PAST_QUESTIONS.includes(act) && first === "About" && Date.parse(rest.join(" "));
  return instant ? auditText.asOf(times.format(instant)) : detail;
}

interface Props {
  filter: AuditFilter;
  /** The zone of the times that are shown. Without one, it is the reader's own. */
  timeZone?: string;
  empty?: ReactNode;
}

export function Entries(props: Props) {
  return (
    <div className="admin-entries">
      <EntryPage key={JSON.stringify(props.filter)} {...props} />
    </div>
  );
}

/** One page, followed by the next once that is asked for. */
function EntryPage({ filter, timeZone, after, empty }: Props & { after?: string }) {
  const times = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium", timeZone });
  const [more, setMore] = useState(false);
  return (
    <Loaded live={useAnswer(AdminAuditDocument, { filter, first: PAGE, after })}>
      {({ auditTrail: { nodes, pageInfo } }) => (
        <>
          {nodes.length === 0 ? (
            empty
          ) : (
            <ul className="admin-list">
              {nodes.map((entry) => (
                <EntryRow key={entry.id} entry={entry} times={times} patientKnown={Boolean(filter.patient)} />
              ))}
            </ul>
          )}
          {more && pageInfo.endCursor && (
            <EntryPage filter={filter} timeZone={timeZone} after={pageInfo.endCursor} />
          )}
          {!more && pageInfo.hasNextPage && (
            <Button look="quiet" small onPress={() => setMore(true)}>
              {auditText.older}
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

interface RowProps {
  entry: Entry;
  times: Intl.DateTimeFormat;
  patientKnown: boolean;
}

function EntryRow({ entry, times, patientKnown }: RowProps) {
  const { patient, subject } = entry;
  const context = dotted(
    patient && !patientKnown && !entry.summary.includes(patient.name)
      ? auditText.patient(patient.name)
      : null,
    subject && !entry.summary.includes(subject.name) ? auditText.about(subject.name) : null,
    describeDetail(entry, times),
  );
  return (
    <li>
      <time className="muted small" dateTime={entry.at}>
        {times.format(new Date(entry.at))}
      </time>
      <p className="naming">
        {entry.summary}
        {context && <span>{context}</span>}
      </p>
      {entry.refused && (
        <span className="badge" data-tone="bad">
          {auditText.refused}
        </span>
      )}
    </li>
  );
}
