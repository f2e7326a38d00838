import { useState } from "react";
import { type PrivacyMode, SetPrivacyModeDocument } from "../api/generated";
import { mutate } from "../api/graphql";
import { useAction } from "../api/useAction";
import { Button } from "../components/Button";
import { Problem } from "../components/Feedback";
import { Radios } from "../components/Fields";
import { modeIcons } from "../components/modeIcons";
import { Sheet, SheetActions } from "../components/Sheet";
import { toast } from "../components/Toasts";
import { text } from "../text/strings";

const MODES: PrivacyMode[] = ["CONTROL", "PERMISSIVE_INFORMED", "PERMISSIVE", "LOCAL"];

function ModeLabel({ mode }: { mode: PrivacyMode }) {
  const Icon = modeIcons[mode];
  return (
    <>
      <Icon aria-hidden />
      <span className="naming">
        <strong>{text.modes[mode].label}</strong>
        <span>{text.modes[mode].meaning}</span>
      </span>
    </>
  );
}

interface Props {
  title: string;
  current?: PrivacyMode;
  findRecords(): Promise<string[]>;
  onClose(): void;
}

export function ModeSheet({ title, current, findRecords, onClose }: Props) {
  const [mode, setMode] = useState(current);
  const { run, busy, error } = useAction();

  async function save() {
    if (!mode) return;
    await mutate(SetPrivacyModeDocument, { records: await findRecords(), mode });
    toast(text.portal.modeSaved);
    onClose();
  }

  return (
    <Sheet title={title} onClose={onClose}>
      <Radios<PrivacyMode>
        look="cards"
        label={text.portal.modeQuestion}
        options={MODES.map((value) => ({ value, label: <ModeLabel mode={value} /> }))}
        value={mode}
        onChange={setMode}
      />
      <p className="muted small">{text.portal.modeFootnote}</p>
      <Problem error={error} />
      <SheetActions>
        <Button look="primary" isDisabled={!mode} busy={busy} onPress={() => run(save)}>
          {text.common.save}
        </Button>
      </SheetActions>
    </Sheet>
  );
}
