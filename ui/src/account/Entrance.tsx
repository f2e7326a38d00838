import "./entrance.css";
import type { ReactNode } from "react";
import { Brand } from "../components/Brand";
import { text } from "../text/strings";

/** The frame of the screens that come before signing in. */
export function Entrance({ children }: { children: ReactNode }) {
  return (
    <main className="entrance">
      <header>
        <Brand />
        <p className="muted">{text.signIn.tagline}</p>
      </header>
      {children}
    </main>
  );
}
