import { type ReactNode, useId } from "react";

export function Tick({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}) {
  return (
    <label className="portal-tick">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {children}
    </label>
  );
}

export const toggled = (items: string[], item: string, on: boolean) =>
  on ? [...items, item] : items.filter((other) => other !== item);

interface LongTextProps {
  label: string;
  rows: number;
  maxLength: number;
  value: string;
  onChange(value: string): void;
}

export function LongText({ label, onChange, ...area }: LongTextProps) {
  const id = useId();
  return (
    <div className="field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <textarea
        {...area}
        id={id}
        className="portal-long-text"
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}

/** A choice's name, with what it means underneath. */
export function Explained({ label, meaning }: { label: string; meaning: string }) {
  return (
    <span className="naming">
      <strong>{label}</strong>
      <span>{meaning}</span>
    </span>
  );
}
