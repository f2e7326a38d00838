import { auth, type Credentials, type Invitation } from "../api/auth";
import { useLive } from "../api/useLive";
import { Problem, Spinner } from "../components/Feedback";
import { routeTo } from "../route";
import { accountText } from "../text/account";
import { CredentialsForm } from "./CredentialsForm";
import { Entrance } from "./Entrance";
import type { Session } from "./useSession";

function introFor({ username, operator }: Invitation): string {
  if (username) return accountText.welcome.resetIntro;
  return operator ? accountText.welcome.operatorIntro : accountText.welcome.intro;
}

export function Welcome({ code, session }: { code: string; session: Session }) {
  const { data: invitation, error } = useLive(code, () => auth.invitation(code));

  async function accept(credentials: Credentials) {
    await auth.accept(code, credentials);
    await session.switchWith(() => Promise.resolve());
  }

  return (
    <Entrance>
      <section className="card entrance-form stack">
        {!invitation && !error && <Spinner />}
        {error && (
          <>
            <h1>{accountText.welcome.unusable}</h1>
            <Problem error={error} />
            <a href={routeTo("/")}>{accountText.welcome.toSignIn}</a>
          </>
        )}
        {invitation && (
          <>
            <h1>
              {invitation.operator
                ? accountText.welcome.operatorTitle
                : accountText.welcome.title(invitation.name)}
            </h1>
            <p className="muted">{introFor(invitation)}</p>
            <CredentialsForm
              newPassword
              fixedUsername={invitation.username}
              submitLabel={invitation.username ? accountText.welcome.reset : accountText.welcome.create}
              onSubmit={accept}
            />
          </>
        )}
      </section>
    </Entrance>
  );
}
