import { useState } from "react";
import {
  type PortalRecordFragment,
  PortalSealDocument,
  PortalSetSensitivityDocument,
  type Sensitivity,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Radios } from "../../components/Fields";
import { nameRecord } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { Explained } from "../controls/Explained";
import { Preview, usePreview } from "../controls/Preview";
import { inAnEmergency, isAbove, isVital, LEVELS } from "./protection";

interface Props {
  record: PortalRecordFragment;
  onClose(): void;
}

export function SensitivitySheet({ record, onClose }: Props) {
  const [sensitivity, choose] = useState(record.sensitivity);
  const { own } = useChart();
  const words = recordsText.sensitivity;
  const offered = LEVELS.filter((level) => own || !isAbove(record.sensitivity, level));
  const preview = usePreview({ choice: { records: [record.id], sensitivity } });
  return (
    <ActionSheet
      title={nameRecord(record)}
      confirm={text.common.save}
      warning={
        isVital(record.segment) && isAbove(sensitivity, record.sensitivity) && recordsText.warning.sensitivity
      }
      action={() => mutate(PortalSetSensitivityDocument, { record: record.id, sensitivity })}
      disabled={!preview.allowed}
      gist={preview.gist}
      done={({ setSensitivity }) =>
        setSensitivity
          .map((saved) => words.saved(nameRecord(saved), words.levels[saved.sensitivity].label))
          .join(" ")
      }
      onClose={onClose}
    >
      <Radios<Sensitivity>
        look="cards"
        label={words.question}
        options={offered.map((value) => ({ value, label: <Explained {...words.levels[value]} /> }))}
        value={sensitivity}
        onChange={choose}
      />
      <Preview preview={preview} />
      <p className="muted small">{own ? words.footnote : words.agentFootnote}</p>
    </ActionSheet>
  );
}

export function SealSheet({ record, onClose }: Props) {
  // Fixed on opening, so that a change made elsewhere cannot turn the question around.
  const [sealed] = useState(!record.sealed);
  const words = recordsText.seal;
  const preview = usePreview({ choice: { records: [record.id], sealed } });
  return (
    <ActionSheet
      title={sealed ? words.sealTitle : words.unsealTitle}
      confirm={sealed ? words.seal : words.unseal}
      warning={sealed && isVital(record.segment) && recordsText.warning.seal}
      action={() => mutate(PortalSealDocument, { record: record.id, sealed })}
      disabled={!preview.allowed}
      done={({ sealRecords }) => sealRecords.map((saved) => words.saved(inAnEmergency(saved))).join(" ")}
      onClose={onClose}
    >
      <strong>{nameRecord(record)}</strong>
      <p>{sealed ? words.sealBody : words.unsealBody}</p>
      <Preview preview={preview} />
    </ActionSheet>
  );
}
