import type { ReactNode } from "react";

export function Facts({ children }: { children: ReactNode }) {
  return <dl className="facts">{children}</dl>;
}

/** A fact with nothing to say is left out. */
export function Fact({
  label,
  note,
  children,
}: {
  label: string;
  note?: string | null;
  children: ReactNode;
}) {
  if (!children) return null;
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        {children}
        {note && <span className="note">{note}</span>}
      </dd>
    </div>
  );
}
