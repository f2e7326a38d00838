import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

interface Props {
  summary: ReactNode;
  source: string;
  /** What can be done with the source. */
  children?: ReactNode;
}

/** A line of a list that unfolds to its Cedar text. */
export function Disclosure({ summary, source, children }: Props) {
  return (
    <li className="policy-disclosure">
      <details>
        <summary className="row">
          <ChevronRight aria-hidden />
          {summary}
        </summary>
        <pre className="policy-text">{source}</pre>
        {children}
      </details>
    </li>
  );
}
