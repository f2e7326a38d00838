import { UserRound } from "lucide-react";
import { AdminDeathDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { PatientCollaborations } from "../../collab/PatientCollaborations";
import { DeathNote } from "../../components/DeathNote";
import { Empty } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { amendRoute } from "../../route";
import { GrantList } from "../../sharing/GrantList";
import { routeToPage } from "../../shell/pages";
import { adminText } from "../../text/admin";
import { pagesText } from "../../text/adminPages";
import { patientsText } from "../../text/adminPrivacy";
import { exportsText } from "../../text/exports";
import { DownloadLink } from "../files/Exports";
import { NodeField } from "../parts/NodeField";
import { Page } from "../parts/Page";
import { useParam } from "../parts/params";
import { Agents } from "./Agents";
import { Blocks } from "./Blocks";
import { Records } from "./Records";

export function PatientsPage() {
  const patient = useParam("patient");
  return (
    <Page name="patients" intro={patientsText.intro}>
      <NodeField
        label={adminText.patient}
        kinds={["PATIENT"]}
        value={patient}
        onChange={(id) => amendRoute({ patient: id })}
      />
      {patient ? (
        <Patient key={patient} patient={patient} />
      ) : (
        <Empty icon={UserRound} title={patientsText.choose} hint={patientsText.chooseHint} />
      )}
    </Page>
  );
}

function Patient({ patient }: { patient: string }) {
  const node = useQuery(AdminDeathDocument, { patient }).data?.node;
  const person = node?.__typename === "Person" ? node : undefined;
  return (
    <>
      {person && <DeathNote person={person} />}
      <div className="admin-buttons">
        {(["audit", "history"] as const).map((page) => (
          <a key={page} className="button" data-look="plain" data-small href={routeToPage(page, { patient })}>
            {pagesText.titles[page]}
          </a>
        ))}
        <DownloadLink
          href={`/export/consents?${new URLSearchParams({ patient })}`}
          label={exportsText.consents.download}
        />
      </div>
      <Section title={patientsText.grants}>
        <GrantList patient={patient} empty={<p className="muted">{patientsText.noGrants}</p>} />
      </Section>
      <PatientCollaborations patient={patient} />
      <Blocks patient={patient} />
      <Agents patient={patient} />
      <Records patient={patient} />
    </>
  );
}
