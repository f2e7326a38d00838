interface Props {
  label: string;
  options: { value: string; label: string }[];
  chosen: string[];
  /** Options that cannot be changed. */
  fixed?: string[];
  onChange(chosen: string[]): void;
}

export function Checklist({ label, options, chosen, fixed, onChange }: Props) {
  const toggle = (toggled: string) =>
    options.map(({ value }) => value).filter((value) => chosen.includes(value) !== (value === toggled));

  return (
    <fieldset className="admin-checklist">
      <legend>{label}</legend>
      {options.map((option) => (
        <Checkbox
          key={option.value}
          label={option.label}
          checked={chosen.includes(option.value)}
          disabled={fixed?.includes(option.value)}
          onChange={() => onChange(toggle(option.value))}
        />
      ))}
    </fieldset>
  );
}

interface BoxProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange(): void;
}

export function Checkbox({ label, ...input }: BoxProps) {
  return (
    <label className="admin-checkbox">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}
