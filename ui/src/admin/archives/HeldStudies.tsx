import { ClipboardCheck } from "lucide-react";
import { useId, useState } from "react";
import {
  AttachStudyDocument,
  DismissStudyDocument,
  HeldStudiesDocument,
  type HeldStudyFragment as HeldStudy,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Empty, Loaded } from "../../components/Feedback";
import { Radios } from "../../components/Fields";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { archivesText } from "../../text/adminArchives";
import { dotted, formatRecordDay } from "../../text/format";
import { FormSheet } from "../parts/FormSheet";
import { NodeField } from "../parts/NodeField";
import { useChoiceParam } from "../parts/params";
import { ViewSwitch } from "../parts/ViewSwitch";

const words = archivesText.held;

export function HeldStudies() {
  const view = useChoiceParam("view", words.views) ?? "waiting";
  const { first, grow } = useGrowingList(20);
  const dismissed = view === "dismissed";
  return (
    <Section title={words.title}>
      <ViewSwitch label={words.show} views={words.views} current={view} />
      <Loaded live={useQuery(HeldStudiesDocument, { dismissed, first })}>
        {({ heldStudies }) => (
          <div className="stack">
            {heldStudies.totalCount === 0 && (
              <Empty icon={ClipboardCheck} title={words.nothing} hint={words.nothingHint} />
            )}
            {heldStudies.nodes.map((study) => (
              <HeldCard key={study.id} study={study} dismissed={dismissed} />
            ))}
            <ShowMore page={heldStudies} onPress={grow} />
          </div>
        )}
      </Loaded>
    </Section>
  );
}

function HeldCard({ study, dismissed }: { study: HeldStudy; dismissed: boolean }) {
  const titleId = useId();
  const [step, setStep] = useState<"file" | "dismiss">();
  const close = () => setStep(undefined);
  return (
    <article className="card stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{study.patientName ?? words.noName}</h3>
      <p>{words.doubts[study.doubt]}</p>
      <StudyFacts study={study} />
      <div className="admin-buttons">
        {study.doubt !== "SHARED_UID" && (
          <Button look="primary" onPress={() => setStep("file")}>
            {words.file}
          </Button>
        )}
        {!dismissed && <Button onPress={() => setStep("dismiss")}>{words.dismiss}</Button>}
      </div>
      {step === "file" && <FileSheet study={study} onClose={close} />}
      {step === "dismiss" && (
        <FormSheet
          title={words.dismissTitle}
          confirm={words.dismiss}
          onSubmit={() => mutate(DismissStudyDocument, { id: study.id })}
          onClose={close}
        >
          <p>{words.dismissHint}</p>
        </FormSheet>
      )}
    </article>
  );
}

function StudyFacts({ study }: { study: HeldStudy }) {
  return (
    <Facts>
      <Fact label={words.patientId}>{study.patientId}</Fact>
      <Fact label={words.born}>{formatRecordDay(study.born)}</Fact>
      <Fact label={words.study}>
        {dotted(study.modalities, formatRecordDay(study.date), study.archive.name)}
      </Fact>
      <Fact label={words.accession}>{study.accessionNumber}</Fact>
      <Fact label={words.uid}>{study.studyUid}</Fact>
      {study.candidates.map((patient) => (
        <Fact key={patient.id} label={words.leadsTo}>
          <span className="row">
            <NodeLabel node={patient} />
          </span>
        </Fact>
      ))}
    </Facts>
  );
}

/** Nobody is chosen beforehand, since the likely patient is the very one in doubt. */
function FileSheet({ study, onClose }: { study: HeldStudy; onClose(): void }) {
  const [under, setUnder] = useState<"existing" | "fresh">("existing");
  const [patient, setPatient] = useState<string>();
  return (
    <FormSheet
      title={words.fileTitle}
      confirm={words.file}
      done={words.filed}
      entered={Boolean(patient)}
      ready={under === "fresh" || Boolean(patient)}
      onSubmit={() =>
        mutate(AttachStudyDocument, { id: study.id, patient: under === "fresh" ? null : patient })
      }
      onClose={onClose}
    >
      <h3>{study.patientName ?? words.noName}</h3>
      <StudyFacts study={study} />
      <p className="muted">{words.fileHint}</p>
      <Radios
        look="segments"
        label={words.under}
        options={(["existing", "fresh"] as const).map((value) => ({ value, label: words[value] }))}
        value={under}
        onChange={setUnder}
      />
      {under === "existing" && (
        <NodeField label={words.patient} kinds={["PATIENT"]} value={patient} onChange={setPatient} />
      )}
    </FormSheet>
  );
}
