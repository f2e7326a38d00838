import "./entrance.css";
import type { ReactNode } from "react";
import { Brand } from "../components/Brand";
import { accountText } from "../text/account";

/** The frame of the screens that come before signing in. */
export function Entrance({ children }: { children: ReactNode }) {
  return (
    <main className="entrance">
      <header>
        <Brand />
        <p className="muted">{accountText.signIn.tagline}</p>
      </header>
      {children}
    </main>
  );
}
