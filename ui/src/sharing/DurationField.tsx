import { useState } from "react";
import { Field, Radios } from "../components/Fields";
import { DAY, formatLength } from "../text/format";
import { text } from "../text/strings";
import type { Duration } from "./duration";

const CUSTOM = "custom";
const options = [
  ...[1, 2, 7].map((days) => ({ value: String(days), label: formatLength(days * DAY) })),
  { value: CUSTOM, label: text.share.custom },
];

interface Props {
  label?: string;
  value: Duration;
  /** That of the institution by whose clock a last day ends. */
  timeZone?: string | null;
  onChange(value: Duration): void;
}

export function DurationField({ label = text.share.duration, value, timeZone, onChange }: Props) {
  const [custom, setCustom] = useState(false);
  const days = "days" in value ? value.days : "";

  function choose(choice: string) {
    setCustom(choice === CUSTOM);
    if (choice !== CUSTOM) onChange({ days: choice });
  }

  return (
    <>
      <Radios
        look="segments"
        label={label}
        options={options}
        value={custom ? CUSTOM : days}
        onChange={choose}
      />
      {custom && (
        <div className="field-pair">
          <Field
            label={text.share.days}
            type="number"
            min={1}
            value={days}
            onChange={(days) => onChange({ days })}
          />
          <Field
            label={text.share.lastDay}
            type="date"
            value={"lastDay" in value ? value.lastDay : ""}
            onChange={(lastDay) => onChange({ lastDay, timeZone })}
          />
        </div>
      )}
      {"lastDay" in value && timeZone && <p className="muted small">{text.share.dayEnds(timeZone)}</p>}
    </>
  );
}
