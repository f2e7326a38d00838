import { Siren, TriangleAlert } from "lucide-react";
import { useState } from "react";
import {
  PortalAllRecordsDocument,
  PortalBreakGlassDocument,
  PortalEmergenciesDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded } from "../../components/Feedback";
import { TextArea, Tick } from "../../components/Fields";
import { Section } from "../../components/Section";
import { useViewer } from "../../shell/viewer";
import { formatMoment } from "../../text/format";
import { accessText } from "../../text/portalAccess";
import { ActionSheet } from "../controls/ActionSheet";
import { Callout } from "../controls/Callout";
import { ReadingList, TimeLeft } from "../records/ReadingList";

const LONGEST_REASON = 2000;
const words = accessText.emergency;

/** For an indirect agent, who sees nothing until they declare an emergency. */
export default function Emergency() {
  const me = useViewer().person?.id ?? "";
  const live = useQuery(PortalEmergenciesDocument, { me });
  return (
    <>
      <p className="muted">{words.intro}</p>
      <Loaded live={live}>
        {({ me: { emergencies }, links }) => {
          const patients = links.nodes.flatMap(({ source, agency, targetNode }) =>
            source === me && agency?.indirect && agency.confirmed && targetNode ? [targetNode] : [],
          );
          if (patients.length === 0)
            return <Empty icon={Siren} title={words.notNamed} hint={words.notNamedHint} />;
          return patients.map((patient) => {
            const running = emergencies.find((emergency) => emergency.patient?.id === patient.id);
            return (
              <Section key={patient.id} title={patient.name}>
                {running ? <Opened patient={patient} until={running.until} /> : <Closed patient={patient} />}
              </Section>
            );
          });
        }}
      </Loaded>
    </>
  );
}

function Opened({ patient, until }: { patient: Named; until: string }) {
  const live = useQuery(PortalAllRecordsDocument, { patient: patient.id });
  return (
    <>
      <Callout tone="wait" icon={TriangleAlert} title={words.incomplete}>
        <p>{words.incompleteHint}</p>
      </Callout>
      <TimeLeft until={until} />
      <Loaded live={live}>
        {({ accessibleRecords }) => <ReadingList records={accessibleRecords.nodes} empty={words.nothing} />}
      </Loaded>
    </>
  );
}

function Closed({ patient }: { patient: Named }) {
  const [asking, setAsking] = useState(false);
  return (
    <div className="card stack">
      <p>{words.terms(patient.name)}</p>
      <Button look="danger" icon={Siren} onPress={() => setAsking(true)}>
        {words.start}
      </Button>
      {asking && <DeclareSheet patient={patient} onClose={() => setAsking(false)} />}
    </div>
  );
}

function DeclareSheet({ patient, onClose }: { patient: Named; onClose(): void }) {
  const [reason, setReason] = useState("");
  const [affirmed, setAffirmed] = useState(false);
  return (
    <ActionSheet
      title={words.start}
      confirm={words.confirm}
      danger
      disabled={!affirmed || !reason.trim()}
      action={() => mutate(PortalBreakGlassDocument, { patient: patient.id, reason })}
      done={({ breakGlass }) => words.opened(formatMoment(breakGlass.until))}
      onClose={onClose}
    >
      <p className="muted">{words.terms(patient.name)}</p>
      <TextArea
        label={words.reason}
        rows={3}
        maxLength={LONGEST_REASON}
        value={reason}
        onChange={setReason}
      />
      <Tick label={words.affirm} checked={affirmed} onChange={setAffirmed} />
    </ActionSheet>
  );
}
