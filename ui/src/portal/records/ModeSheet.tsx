import { type ReactNode, useState } from "react";
import {
  type ChoiceInput,
  PortalSetDefaultModeDocument,
  type PrivacyMode,
  SetPrivacyModeDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Radios } from "../../components/Fields";
import { modeIcons } from "../../components/modeIcons";
import { nameRecord } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { Explained } from "../controls/Explained";
import { Preview, usePreview } from "../controls/Preview";
import { isVital } from "./protection";

const MODES: PrivacyMode[] = ["CONTROL", "PERMISSIVE_INFORMED", "PERMISSIVE", "LOCAL"];

const words = recordsText.mode;

/** Chooses a mode for records, and gives the confirmation. */
export async function setMode(records: string[], mode: PrivacyMode) {
  const { setPrivacyMode: saved } = await mutate(SetPrivacyModeDocument, { records, mode });
  const [first] = saved;
  if (!first) return words.noneLeft;
  return words.saved(saved.length === 1 ? nameRecord(first) : text.common.records(saved.length), first.mode);
}

/** Sets the default, and gives the confirmation. With `chosen`, it is also the choice for the new records. */
export async function setDefaultMode(patient: string, mode: PrivacyMode, { chosen }: { chosen: boolean }) {
  const { setDefaultMode: saved } = await mutate(PortalSetDefaultModeDocument, { patient, mode, chosen });
  const following = saved.undecidedModes.find(({ mode }) => mode === saved.defaultMode)?.count ?? 0;
  return words.defaultSaved(saved.defaultMode ?? mode, following);
}

function ModeLabel({ mode }: { mode: PrivacyMode }) {
  const Icon = modeIcons[mode];
  return (
    <>
      <Icon aria-hidden />
      <Explained label={text.modes[mode].label} meaning={text.modes[mode].meaning} />
    </>
  );
}

interface Props {
  title: string;
  intro?: string | false;
  current?: PrivacyMode;
  /** What the mode is for. It is undefined while that is being loaded. */
  scope: Pick<ChoiceInput, "records" | "defaultOf"> | undefined;
  /** Whether the choice reaches allergies or medication. */
  vital: boolean;
  /** Gives the confirmation. */
  onSave(mode: PrivacyMode): Promise<string>;
  onClose(): void;
  children?: ReactNode;
}

export function ModeSheet({ title, intro, current, scope, vital, onSave, onClose, children }: Props) {
  const [mode, choose] = useState(current);
  const preview = usePreview(mode && scope && { choice: { ...scope, mode } });
  return (
    <ActionSheet
      title={title}
      confirm={text.common.save}
      disabled={!preview.allowed}
      gist={preview.gist}
      warning={vital && mode === "LOCAL" && recordsText.warning.local}
      action={async () => (mode ? onSave(mode) : "")}
      done={(confirmation) => confirmation}
      onClose={onClose}
    >
      {intro && <p>{intro}</p>}
      <Radios<PrivacyMode>
        look="cards"
        label={words.question}
        options={MODES.map((value) => ({ value, label: <ModeLabel mode={value} /> }))}
        value={mode}
        onChange={choose}
      />
      {children}
      {mode && <Preview preview={preview} />}
      <p className="muted small">{words.footnote}</p>
    </ActionSheet>
  );
}

interface RecordProps {
  record: { id: string; name: string; date: string | null; segment: string; mode: PrivacyMode };
  onClose(): void;
}

export function RecordModeSheet({ record, onClose }: RecordProps) {
  return (
    <ModeSheet
      title={nameRecord(record)}
      current={record.mode}
      scope={{ records: [record.id] }}
      vital={isVital(record.segment)}
      onSave={(mode) => setMode([record.id], mode)}
      onClose={onClose}
    />
  );
}

export function DefaultModeSheet({ onClose }: { onClose(): void }) {
  const { patient } = useChart();
  const undecided = patient.undecidedModes.reduce((sum, { count }) => sum + count, 0);
  return (
    <ModeSheet
      title={words.defaultTitle}
      current={patient.defaultMode ?? "CONTROL"}
      scope={{ defaultOf: patient.id }}
      vital
      onSave={(mode) => setDefaultMode(patient.id, mode, { chosen: false })}
      intro={undecided > 0 && words.alsoUndecided(undecided)}
      onClose={onClose}
    />
  );
}
