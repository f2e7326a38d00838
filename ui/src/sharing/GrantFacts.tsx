import { type ReactNode, useState } from "react";
import type { Grant } from "../api/types";
import { Button } from "../components/Button";
import { Fact } from "../components/Facts";
import { labelOf, useViewer } from "../shell/viewer";
import { capitalise, dotted, formatPosition, nameRecord } from "../text/format";
import { text } from "../text/strings";
import { describeActions } from "./wording";

const RECORDS_AT_FIRST = 4;

export function GrantorFact({ label, grant }: { label: string; grant: Grant }) {
  return (
    <Fact label={label} note={grant.grantorPosition && formatPosition(grant.grantorPosition)}>
      {grant.grantor?.name}
    </Fact>
  );
}

export function PurposeFact({ grant }: { grant: Grant }) {
  const { vocabulary } = useViewer();
  const form = grant.form === "DEIDENTIFIED" ? text.grants.deidentified : "";
  return (
    <>
      <Fact label={text.grants.why}>{capitalise(labelOf(vocabulary.purposes, grant.purpose))}</Fact>
      <Fact label={text.share.actions}>
        {grant.collaboration
          ? text.team.onlyInSteps
          : dotted(
              describeActions(grant.actions, vocabulary),
              form,
              grant.delegable ? text.share.delegable : "",
            )}
      </Fact>
      <Fact label={text.grants.hours}>{grant.schedule && capitalise(grant.schedule.summary)}</Fact>
    </>
  );
}

interface ListedRecord {
  id: string;
  name: string;
  date?: string | null;
  badge?: ReactNode;
}

export function RecordsFact({ records }: { records: ListedRecord[] }) {
  const [all, setAll] = useState(false);
  if (records.length === 0) return null;
  const shown = all ? records : records.slice(0, RECORDS_AT_FIRST);
  return (
    <Fact label={text.grants.what}>
      <ul>
        {shown.map((record) => (
          <li key={record.id}>
            {nameRecord(record)} {record.badge}
          </li>
        ))}
      </ul>
      {shown.length < records.length && (
        <Button look="quiet" small onPress={() => setAll(true)}>
          {text.grants.showAll(records.length)}
        </Button>
      )}
    </Fact>
  );
}
