import { ChevronDown } from "lucide-react";
import { type ComponentProps, type ReactNode, useId } from "react";

interface FieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  label: string;
  hint?: string;
  onChange?(value: string): void;
}

export function Field({ label, hint, onChange, ...input }: FieldProps) {
  const id = useId();
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <input
        {...input}
        id={id}
        aria-describedby={hint && `${id}-hint`}
        onChange={(event) => onChange?.(event.target.value)}
      />
      {hint && (
        <p id={`${id}-hint`} className="muted small">
          {hint}
        </p>
      )}
    </div>
  );
}

interface TextAreaProps extends Omit<ComponentProps<"textarea">, "onChange"> {
  label: string;
  onChange(value: string): void;
}

export function TextArea({ label, onChange, ...area }: TextAreaProps) {
  const id = useId();
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <textarea rows={2} {...area} id={id} onChange={(event) => onChange(event.target.value)} />
    </div>
  );
}

interface TickProps {
  label: string;
  hint?: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Tick({ label, hint, checked, onChange }: TickProps) {
  return (
    <label className="tick">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      <span className="naming">
        {label}
        {hint && <span>{hint}</span>}
      </span>
    </label>
  );
}

interface ChipsProps {
  label: string;
  options: { value: string; label: string }[];
  values: string[];
  onChange(values: string[]): void;
}

/** Any number of short options. The chosen ones come back in the order of the options. */
export function Chips({ label, options, values, onChange }: ChipsProps) {
  const toggle = (toggled: string) =>
    onChange(
      options.map(({ value }) => value).filter((value) => values.includes(value) !== (value === toggled)),
    );
  return (
    <fieldset className="field">
      <legend className="field-label">{label}</legend>
      <div className="radios" data-look="chips">
        {options.map(({ value, label }) => (
          <label key={value}>
            <input type="checkbox" checked={values.includes(value)} onChange={() => toggle(value)} />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

interface ChoiceProps<Value, Label> {
  label: string;
  options: { value: Value; label: Label }[];
  value: Value | undefined;
  onChange(value: NoInfer<Value>): void;
}

export function Select({ label, options, value, onChange }: ChoiceProps<string, string>) {
  const id = useId();
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <div className="select">
        <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDown aria-hidden />
      </div>
    </div>
  );
}

interface RadiosProps<Value> extends ChoiceProps<Value, ReactNode> {
  look: "segments" | "cards" | "chips";
}

export function Radios<Value extends string | number>(props: RadiosProps<Value>) {
  const name = useId();
  return (
    <fieldset className="field">
      <legend className="field-label">{props.label}</legend>
      <div className="radios" data-look={props.look}>
        {props.options.map(({ value, label }) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
