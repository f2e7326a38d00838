import { PersonsReachDocument } from "../../api/generated";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { NodePicker } from "../../components/NodeChoice";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { useViewer } from "../../shell/viewer";
import { formatRecordDay, nameRecord } from "../../text/format";
import { text } from "../../text/workspace";
import { oversees } from "../abilities";
import { show, type View, viewOf } from "../view";

/** What a member of staff can read. Of a colleague, ordinary staff may ask this only for one patient. */
export function Reach({ person, patient }: { person: Named; patient: Named | undefined }) {
  const viewer = useViewer();
  const isSelf = person.id === viewer.person?.id;
  return (
    <Section title={isSelf ? text.inspector.myReach : text.inspector.reach}>
      {patient && <p className="muted">{text.inspector.reachOf(patient.name)}</p>}
      {patient || isSelf || oversees(viewer) ? (
        <Records person={person.id} patient={patient?.id} />
      ) : (
        <NodePicker
          label={text.inspector.reachPatient}
          placeholder={text.inspector.reachPlaceholder}
          kinds={["PATIENT"]}
          onPick={({ id }) => show({ focus: id, selected: person.id })}
        />
      )}
    </Section>
  );
}

function Records({ person, patient }: { person: string; patient: string | undefined }) {
  const { first, grow } = useGrowingList(8);
  const live = useQuery(PersonsReachDocument, { person, patient, first });
  return (
    <Loaded live={live}>
      {({ accessibleRecords: page }) => (
        <>
          <p>{page.totalCount > 0 ? text.inspector.reachTotal(page.totalCount) : text.inspector.reachNone}</p>
          <ul className="stack tight">
            {page.nodes.map((record) => (
              <li key={record.id} className="row">
                <NodeLabel
                  node={record}
                  detail={patient && (formatRecordDay(record.date) || record.description)}
                />
                <WhyButton name={nameRecord(record)} view={{ ...viewOf(record), why: person }} />
              </li>
            ))}
          </ul>
          <ShowMore page={page} onPress={grow} />
        </>
      )}
    </Loaded>
  );
}

export function WhyButton({ name, view }: { name: string; view: View }) {
  return (
    <Button look="quiet" small aria-label={text.inspector.whyFor(name)} onPress={() => show(view)}>
      {text.inspector.why}
    </Button>
  );
}
