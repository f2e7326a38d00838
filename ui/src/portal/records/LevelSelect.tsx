import type { Sensitivity } from "../../api/generated";
import { Select } from "../../components/Fields";
import { recordsText } from "../../text/portalRecords";
import { LEVELS } from "./protection";

const options = LEVELS.map((value) => ({ value, label: recordsText.sensitivity.levels[value].label }));

export function LevelSelect({
  label,
  value,
  onChange,
}: {
  label: string;
  value: Sensitivity;
  onChange(level: Sensitivity): void;
}) {
  return (
    <Select
      label={label}
      options={options}
      value={value}
      onChange={(chosen) => onChange(LEVELS.find((level) => level === chosen) ?? value)}
    />
  );
}
