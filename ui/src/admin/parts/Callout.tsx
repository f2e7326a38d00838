import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const icons = { good: CircleCheck, info: Info, wait: TriangleAlert, bad: CircleAlert };

interface Props {
  tone: keyof typeof icons;
  title?: string;
  /** Read out as soon as it appears. */
  urgent?: boolean;
  children?: ReactNode;
}

export function Callout({ tone, title, urgent, children }: Props) {
  const Icon = icons[tone];
  return (
    <div className="callout admin-callout" data-tone={tone} role={urgent ? "alert" : undefined}>
      <Icon aria-hidden />
      <div className="stack tight">
        {title && <strong>{title}</strong>}
        {children}
      </div>
    </div>
  );
}
