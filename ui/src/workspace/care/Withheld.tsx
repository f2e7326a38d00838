import { EyeOff } from "lucide-react";
import { useState } from "react";
import {
  ReleaseToPatientDocument,
  WithheldFromPatientDocument,
  type WithholdingFragment,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { Sheet, SheetForm } from "../../components/Sheet";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { toast } from "../../components/Toasts";
import { dotted, formatDay, formatMoment, formatRecordDay, nameRecord } from "../../text/format";
import { withheldText as words } from "../../text/withheld";

type Withheld = Named &
  WithholdingFragment & { segment: string; date: string | null; access?: { allowed: boolean } };

const isUnreadable = ({ access }: Withheld) => access?.allowed === false;

/** Stands before a record's content, so that nobody takes it that the patient knows. */
export function WithheldNote({ record }: { record: Withheld }) {
  const [releasing, setReleasing] = useState(false);
  if (!record.withheldSince) return null;
  return (
    <div className="callout" data-tone="wait">
      <EyeOff aria-hidden />
      <div className="stack tight start">
        <strong>{words.title}</strong>
        <p>{words.explanation(formatMoment(record.withheldSince))}</p>
        {record.releasable && (
          <Button small onPress={() => setReleasing(true)}>
            {words.releaseThis}
          </Button>
        )}
      </div>
      {releasing && <ReleaseSheet records={[record]} onClose={() => setReleasing(false)} />}
    </div>
  );
}

/** Unlike the map, this list has the records above the physician's ceiling too, without their titles. */
export function WithheldRecords({ patient }: { patient: string }) {
  const { first, grow } = useGrowingList(5);
  const { data, error } = useQuery(WithheldFromPatientDocument, { patient, first });
  const [releasing, setReleasing] = useState<Withheld[]>();
  const page = data?.withheldRecords;
  if (!page?.totalCount) return <Problem error={error} />;
  const releasable = page.nodes.filter((record) => record.releasable);

  return (
    <Section title={words.title}>
      <ul className="stack tight">
        {page.nodes.map((record) => (
          <li key={record.id} className="row">
            <Label record={record} since={record.withheldSince} />
            {record.releasable && (
              <Button
                small
                aria-label={words.releaseOne(nameRecord(record))}
                onPress={() => setReleasing([record])}
              >
                {words.release}
              </Button>
            )}
          </li>
        ))}
      </ul>
      <ShowMore page={page} onPress={grow} />
      {releasable.length > 1 && (
        <Button small onPress={() => setReleasing(releasable)}>
          {words.releaseShown(releasable.length)}
        </Button>
      )}
      {releasing && <ReleaseSheet records={releasing} onClose={() => setReleasing(undefined)} />}
    </Section>
  );
}

/** A record without a title is found in the source system by its id. */
function Label({ record, since }: { record: Withheld; since?: string | null }) {
  const detail = dotted(
    formatRecordDay(record.date),
    isUnreadable(record) ? record.id : null,
    since && words.withheldSince(formatDay(since)),
  );
  return <NodeLabel node={{ ...record, withheldSince: null }} detail={detail} />;
}

function ReleaseSheet({ records, onClose }: { records: Withheld[]; onClose(): void }) {
  const { first, grow } = useGrowingList(10);
  const shown = records.slice(0, first);
  const unreadable = records.filter(isUnreadable).length;

  async function release() {
    const { releaseRecords } = await mutate(ReleaseToPatientDocument, {
      records: records.map(({ id }) => id),
    });
    toast(words.released(releaseRecords.length));
    onClose();
  }

  return (
    <Sheet title={words.question(records.length)} onClose={onClose}>
      <SheetForm confirm={words.release} ready onSubmit={release}>
        <ul className="stack tight">
          {shown.map((record) => (
            <li key={record.id} className="row">
              <Label record={record} />
            </li>
          ))}
        </ul>
        <ShowMore page={{ totalCount: records.length, nodes: shown }} onPress={grow} />
        <p>{words.follows}</p>
        {unreadable > 0 && (
          <p className="callout" data-tone="wait">
            <EyeOff aria-hidden />
            {words.unread(unreadable)}
          </p>
        )}
      </SheetForm>
    </Sheet>
  );
}
