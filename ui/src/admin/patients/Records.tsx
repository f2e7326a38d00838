import { useState } from "react";
import { AdminCorrectRecordDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Select } from "../../components/Fields";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { useViewer } from "../../shell/viewer";
import { adminText } from "../../text/admin";
import { patientsText } from "../../text/adminPrivacy";
import { dotted, formatMoment } from "../../text/format";
import { withheldText } from "../../text/withheld";
import { Callout } from "../parts/Callout";
import { FormSheet } from "../parts/FormSheet";
import { NodeField } from "../parts/NodeField";
import { RecordList } from "../parts/RecordList";
import { describeRecord, type FiledRecord, particularsOf, useChart } from "../parts/records";
import { termOptions } from "../parts/terms";

const words = patientsText.records;

export function Records({ patient }: { patient: string }) {
  const [correcting, setCorrecting] = useState<FiledRecord>();
  const [corrections, setCorrections] = useState(0);
  return (
    <Section title={words.title}>
      <Chart key={corrections} patient={patient} onCorrect={setCorrecting} />
      {correcting && (
        <CorrectionSheet
          record={correcting}
          onCorrected={() => setCorrections(corrections + 1)}
          onClose={() => setCorrecting(undefined)}
        />
      )}
    </Section>
  );
}

interface ChartProps {
  patient: string;
  onCorrect(record: FiledRecord): void;
}

function Chart({ patient, onCorrect }: ChartProps) {
  const item = (record: FiledRecord) => (
    <li key={record.id}>
      <NodeLabel
        node={record}
        detail={dotted(
          record.withheldSince && withheldText.since(formatMoment(record.withheldSince)),
          particularsOf(record),
        )}
      />
      <Button small aria-label={words.correctOne(describeRecord(record))} onPress={() => onCorrect(record)}>
        {words.correct}
      </Button>
    </li>
  );
  return (
    <Loaded live={useChart(patient)}>
      {(records) =>
        records.length === 0 ? (
          <p className="muted">{words.none}</p>
        ) : (
          <RecordList records={records}>{item}</RecordList>
        )
      }
    </Loaded>
  );
}

interface SheetProps {
  record: FiledRecord;
  onCorrected(): void;
  onClose(): void;
}

function CorrectionSheet({ record, onCorrected, onClose }: SheetProps) {
  const { segments } = useViewer().vocabulary;
  const [patient, setPatient] = useState<string | undefined>(record.patient.id);
  const [holder, setHolder] = useState(record.holder?.id);
  const [segment, setSegment] = useState(record.segment);
  const [producedIn, setProducedIn] = useState<string>();
  const movesPatient = patient && patient !== record.patient.id;
  const movesHolder = holder && holder !== record.holder?.id;
  const changed = movesPatient || movesHolder || segment !== record.segment || producedIn;
  const input = { record: record.id, patient, holder, segment, producedIn };

  return (
    <FormSheet
      title={words.correctTitle}
      confirm={words.confirm}
      done={words.saved}
      ready={Boolean(patient && holder && changed)}
      onSubmit={() => mutate(AdminCorrectRecordDocument, { input }).then(onCorrected)}
      onClose={onClose}
    >
      <p className="row">
        <NodeLabel node={record} detail={particularsOf(record)} />
      </p>
      <NodeField label={adminText.patient} kinds={["PATIENT"]} value={patient} onChange={setPatient} />
      {movesPatient && <Callout tone="wait">{words.movesPatient}</Callout>}
      <Select label={words.segment} options={termOptions(segments)} value={segment} onChange={setSegment} />
      <NodeField label={words.holder} kinds={["INSTITUTION"]} value={holder} onChange={setHolder} />
      {movesHolder && <Callout tone="wait">{words.movesHolder}</Callout>}
      <NodeField
        label={words.ward}
        placeholder={words.wardHint}
        kinds={["WARD"]}
        value={producedIn}
        onChange={setProducedIn}
      />
    </FormSheet>
  );
}
