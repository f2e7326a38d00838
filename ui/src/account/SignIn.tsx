import { Ticket } from "lucide-react";
import { type AuthState, auth, demo, type Persona } from "../api/auth";
import { useAction } from "../api/useAction";
import { Problem } from "../components/Feedback";
import { KindIcon, kindOfAccount } from "../components/KindIcon";
import { routeTo } from "../route";
import { accountText } from "../text/account";
import { CredentialsForm } from "./CredentialsForm";
import { Entrance } from "./Entrance";
import { OtherSite } from "./OtherSite";
import { PASS_PATH } from "./paths";
import { SignOnButton } from "./SignOnButton";
import type { Session } from "./useSession";

export function SignIn({ session }: { session: Session }) {
  const form = (
    <CredentialsForm
      secondary={session.singleSignOn !== null}
      submitLabel={accountText.signIn.title}
      onSubmit={(credentials) => auth.signIn(credentials).then(session.reload)}
    />
  );
  return (
    <Entrance>
      {session.ended && (
        <p className="callout" data-tone="wait" role="alert">
          {accountText.timeOut.ended}
        </p>
      )}
      {session.demo ? (
        <>
          <Personas {...session.demo} onSignedIn={session.reload} />
          <details className="card entrance-form">
            <summary>{accountText.signIn.withPassword}</summary>
            {form}
          </details>
        </>
      ) : (
        <section className="card entrance-form stack">
          <h1>{accountText.signIn.title}</h1>
          {session.singleSignOn && <SignOnButton label={accountText.signOn.signIn(session.singleSignOn)} />}
          {form}
          <p className="muted small">{accountText.signIn.noAccount}</p>
        </section>
      )}
      <a className="entrance-link" href={routeTo(PASS_PATH)}>
        <Ticket aria-hidden />
        {accountText.pass.have}
      </a>
    </Entrance>
  );
}

function Personas({
  personas,
  sites,
  onSignedIn,
}: NonNullable<AuthState["demo"]> & { onSignedIn(): Promise<void> }) {
  const [here, other] = sites ?? [];
  const { run, error } = useAction();
  const signIn = (id: string) => run(() => demo.signIn(id).then(onSignedIn));
  return (
    <section className="personas stack">
      <div>
        <h1>{accountText.signIn.demoTitle}</h1>
        <p className="muted">
          {here ? accountText.signIn.federatedIntro(here.name) : accountText.signIn.demoIntro}{" "}
          {other && <OtherSite {...other} />}
        </p>
      </div>
      <Problem error={error} />
      <Cards personas={personas.filter(({ story }) => !story)} onChoose={signIn} />
      {!here && (
        <details className="card persona-story">
          <summary>{accountText.signIn.emergencyRoom}</summary>
          <p className="muted">{accountText.signIn.emergencyRoomHint}</p>
          <Cards personas={personas.filter(({ story }) => story === "emergency-room")} onChoose={signIn} />
        </details>
      )}
    </section>
  );
}

function Cards({ personas, onChoose }: { personas: Persona[]; onChoose(id: string): void }) {
  return (
    <ul>
      {personas.map((persona) => (
        <li key={persona.id}>
          <button type="button" className="card persona" onClick={() => onChoose(persona.id)}>
            <span className="row">
              <KindIcon kind={kindOfAccount(persona.kind)} />
              <span className="naming">
                <strong>{persona.name}</strong>
                <span>{persona.description}</span>
              </span>
            </span>
            <span className="small">{persona.hint}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
