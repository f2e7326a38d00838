import { Chips, Field, Tick } from "../components/Fields";
import { text } from "../text/strings";
import { type Hours, OFFICE_HOURS, WEEKDAYS } from "./hours";

// 2024 began on a Monday.
const weekdays = WEEKDAYS.map((value, index) => ({
  value,
  label: new Date(2024, 0, 1 + index).toLocaleDateString(undefined, { weekday: "short" }),
}));

interface Props {
  label: string;
  /** Undefined for all hours. */
  value: Hours | undefined;
  onChange(value: Hours | undefined): void;
}

export function HoursField({ label, value, onChange }: Props) {
  return (
    <>
      <Tick label={label} checked={!!value} onChange={(on) => onChange(on ? OFFICE_HOURS : undefined)} />
      {value && (
        <div className="stack tight">
          <Chips
            label={text.hours.days}
            options={weekdays}
            values={value.days}
            onChange={(days) => onChange({ ...value, days })}
          />
          <div className="field-pair">
            {(["start", "end"] as const).map((edge) => (
              <Field
                key={edge}
                label={text.hours[edge]}
                type="time"
                value={value[edge]}
                onChange={(time) => onChange({ ...value, [edge]: time })}
              />
            ))}
          </div>
          <p className="muted small">{text.hours.zone}</p>
        </div>
      )}
    </>
  );
}
