import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  tone: "bad" | "wait" | "info";
  icon: LucideIcon;
  title: string;
  role?: "alert" | "status" | "timer";
  children: ReactNode;
}

export function Callout({ tone, icon: Icon, title, role, children }: Props) {
  return (
    <div className="callout" data-tone={tone} role={role}>
      <Icon aria-hidden />
      <div className="stack tight start">
        <strong>{title}</strong>
        {children}
      </div>
    </div>
  );
}
