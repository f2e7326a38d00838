import { type ReactNode, useState } from "react";
import { type PrivacyMode, SetPrivacyModeDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Radios } from "../../components/Fields";
import { modeIcons } from "../../components/modeIcons";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { ActionSheet } from "../controls/ActionSheet";
import { Explained } from "../controls/Explained";
import { isVital } from "./protection";

const MODES: PrivacyMode[] = ["CONTROL", "PERMISSIVE_INFORMED", "PERMISSIVE", "LOCAL"];

export const setMode = (records: string[], mode: PrivacyMode) =>
  mutate(SetPrivacyModeDocument, { records, mode });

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
  current?: PrivacyMode;
  /** Whether the choice reaches allergies or medication. */
  vital: boolean;
  disabled?: boolean;
  onSave(mode: PrivacyMode): Promise<unknown>;
  onClose(): void;
  children?: ReactNode;
}

export function ModeSheet({ title, current, vital, disabled, onSave, onClose, children }: Props) {
  const [mode, choose] = useState(current);
  return (
    <ActionSheet
      title={title}
      confirm={text.common.save}
      disabled={disabled || !mode}
      warning={vital && mode === "LOCAL" && recordsText.warning.local}
      action={async () => mode && onSave(mode)}
      done={recordsText.saved}
      onClose={onClose}
    >
      <Radios<PrivacyMode>
        look="cards"
        label={recordsText.mode.question}
        options={MODES.map((value) => ({ value, label: <ModeLabel mode={value} /> }))}
        value={mode}
        onChange={choose}
      />
      {children}
      <p className="muted small">{recordsText.mode.footnote}</p>
    </ActionSheet>
  );
}

interface RecordProps {
  record: { id: string; name: string; segment: string; mode: PrivacyMode };
  onClose(): void;
}

export function RecordModeSheet({ record, onClose }: RecordProps) {
  return (
    <ModeSheet
      title={record.name}
      current={record.mode}
      vital={isVital(record.segment)}
      onSave={(mode) => setMode([record.id], mode)}
      onClose={onClose}
    />
  );
}
