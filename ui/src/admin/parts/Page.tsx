import type { ReactNode } from "react";
import type { PageName } from "../../shell/pages";
import { pagesText } from "../../text/adminPages";

interface Props {
  name: PageName;
  intro: string;
  wide?: boolean;
  /** Stands beside the title. */
  tools?: ReactNode;
  children: ReactNode;
}

export function Page({ name, intro, wide, tools, children }: Props) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus
    <main className="admin" tabIndex={0}>
      <div className="admin-page" data-wide={wide}>
        <div className="admin-heading">
          <div>
            <h1>{pagesText.titles[name]}</h1>
            <p className="muted">{intro}</p>
          </div>
          {tools}
        </div>
        {children}
      </div>
    </main>
  );
}
