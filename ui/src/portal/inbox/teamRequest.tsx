import type { RequestFragment } from "../../api/generated";
import type { Grant } from "../../api/types";
import { Fact } from "../../components/Facts";
import { granteeDetail, granteeName, isWholeTeam, membersUnder } from "../../sharing/wording";
import { formatPosition, formatSome, nameRecord } from "../../text/format";
import { portalText } from "../../text/portal";

const words = portalText.requests;

/** The record that stands for a collaboration's work, if the request asks about it. */
export function workIn({ grant: { collaboration }, records }: RequestFragment) {
  return records.find(({ id }) => id === collaboration?.record?.id);
}

export function question(request: RequestFragment, what: string): string {
  const { grant } = request;
  if (grant.extends) return words.extensionQuestion(granteeName(grant), what);
  if (!grant.collaboration) return words.question(granteeName(grant), what);
  const { name } = grant.collaboration;
  if (isWholeTeam(grant))
    return workIn(request) ? words.teamQuestion(name) : words.teamRecordsQuestion(name, what);
  return workIn(request)
    ? words.newcomerQuestion(granteeDetail(grant), name)
    : words.question(granteeDetail(grant), what);
}

export function TeamFact({ grant }: { grant: Grant }) {
  return (
    <Fact label={isWholeTeam(grant) ? words.team : words.whoSees}>
      <ul>
        {membersUnder(grant).map(({ person, position }) => (
          <li key={person.id}>
            {person.name}
            {position && <span className="note">{formatPosition(position)}</span>}
          </li>
        ))}
      </ul>
    </Fact>
  );
}

/** What a yes to the work opens beyond the records that are asked about. */
export function AlsoFact({ request }: { request: RequestFragment }) {
  const { grant, records } = request;
  const unasked = grant.records.flatMap(({ record, state }) =>
    record && (state === "ACTIVE" || state === "SCHEDULED") && !records.some(({ id }) => id === record.id)
      ? [nameRecord(record)]
      : [],
  );
  return (
    <Fact label={words.also} note={unasked.length > 0 ? words.alsoShared(formatSome(unasked)) : undefined}>
      {workIn(request) && words.alsoAdded}
    </Fact>
  );
}
