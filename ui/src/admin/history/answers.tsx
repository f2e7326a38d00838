import { useState } from "react";
import { AdminReachDocument, AdminReadersDocument, AdminWhyDocument } from "../../api/generated";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { historyText } from "../../text/adminPrivacy";
import { dotted, formatMoment } from "../../text/format";
import { Callout } from "../parts/Callout";
import { RecordList } from "../parts/RecordList";
import { describeRecord, type FiledRecord, particularsOf, WHOLE_CHART } from "../parts/records";
import { useAnswer } from "../parts/useAnswer";

interface Moment {
  /** None stands for now. */
  asOf: string | undefined;
}

export function Readers({ record, asOf }: Moment & { record: string }) {
  const { first, grow } = useGrowingList(25);
  const live = useAnswer(AdminReadersDocument, { record, asOf, first });
  return (
    <Section title={historyText.readers(asOf && formatMoment(asOf))}>
      {live.error?.code === "NOT_FOUND" ? (
        <Callout tone="info">{historyText.notThere}</Callout>
      ) : (
        <Loaded live={live}>
          {({ whoCanAccess: readers }) => (
            <>
              {readers.totalCount === 0 && <p className="muted">{historyText.nobody}</p>}
              <ul className="admin-list">
                {readers.nodes.map(({ person, decision }) => (
                  <li key={person.id}>
                    <NodeLabel node={person} detail={decision.explanation} />
                  </li>
                ))}
              </ul>
              <ShowMore page={readers} onPress={grow} />
            </>
          )}
        </Loaded>
      )}
    </Section>
  );
}

export function Reach({ person, patient, asOf }: Moment & { person: string; patient: string | undefined }) {
  const { first, grow } = useGrowingList(25);
  const live = useAnswer(AdminReachDocument, { person, patient, asOf, first: patient ? WHOLE_CHART : first });
  const item = (record: FiledRecord) => (
    <Reached key={record.id} person={person} record={record} asOf={asOf} />
  );
  return (
    <Section title={historyText.reach(asOf && formatMoment(asOf))}>
      <Loaded live={live}>
        {({ accessibleRecords: records }) => {
          if (records.totalCount === 0) return <p className="muted">{historyText.noRecords}</p>;
          if (patient) return <RecordList records={records.nodes}>{item}</RecordList>;
          return (
            <>
              <ul className="admin-list">{records.nodes.map(item)}</ul>
              <ShowMore page={records} onPress={grow} />
            </>
          );
        }}
      </Loaded>
    </Section>
  );
}

type Question = Moment & { person: string; record: FiledRecord };

function Reached(question: Question) {
  const { record } = question;
  const [asking, setAsking] = useState(false);
  return (
    <li>
      <NodeLabel node={record} detail={dotted(record.patient.name, particularsOf(record))} />
      <Button
        look="quiet"
        small
        aria-label={historyText.whyOf(describeRecord(record))}
        aria-expanded={asking}
        onPress={() => setAsking(!asking)}
      >
        {historyText.why}
      </Button>
      {asking && <Why {...question} />}
    </li>
  );
}

function Why({ person, record, asOf }: Question) {
  return (
    <Loaded live={useAnswer(AdminWhyDocument, { person, record: record.id, asOf })}>
      {({ check }) => <Callout tone="info">{check.explanation}</Callout>}
    </Loaded>
  );
}
