import { type ReactNode, useState } from "react";
import { AdminAuditDocument, type AdminAuditQuery, type AuditFilter } from "../../api/generated";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { auditText } from "../../text/adminPrivacy";
import { dotted, formatMoment } from "../../text/format";
import { useAnswer } from "../parts/useAnswer";
import { actsOf } from "./acts";

type Entry = AdminAuditQuery["auditTrail"]["nodes"][number];

const PAGE = 50;
const timeFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });

/** The server keeps a refusal as its code and policy ids, and a question's instant in UTC. */
function describeDetail({ detail, refused, act }: Entry): string | null {
  if (!detail) return null;
  const [first = "", ...rest] = detail.split(" ");
  const refusal = refused && auditText.refusals.get(first);
  if (refusal) return rest.length > 0 ? `${refusal} (${rest.join(", ")})` : refusal;
  const instant = actsOf.questions.includes(act) && first === "About" && Date.parse(rest.join(" "));
  return instant ? auditText.asOf(formatMoment(instant)) : detail;
}

export function Entries({ filter, empty }: { filter: AuditFilter; empty: ReactNode }) {
  return (
    <div className="admin-entries">
      <EntryPage key={JSON.stringify(filter)} filter={filter} empty={empty} />
    </div>
  );
}

/** One page, followed by the next once that is asked for. */
function EntryPage({ filter, after, empty }: { filter: AuditFilter; after?: string; empty?: ReactNode }) {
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
                <EntryRow key={entry.id} entry={entry} patientKnown={Boolean(filter.patient)} />
              ))}
            </ul>
          )}
          {more && pageInfo.endCursor && <EntryPage filter={filter} after={pageInfo.endCursor} />}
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

function EntryRow({ entry, patientKnown }: { entry: Entry; patientKnown: boolean }) {
  const { patient, subject } = entry;
  const context = dotted(
    patient && !patientKnown ? auditText.patient(patient.name) : null,
    subject && !entry.summary.includes(subject.name) ? auditText.about(subject.name) : null,
    describeDetail(entry),
  );
  return (
    <li>
      <time className="muted small" dateTime={entry.at}>
        {timeFormat.format(new Date(entry.at))}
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
