import { SignIn } from "./account/SignIn";
import { useSession } from "./account/useSession";
import { Welcome } from "./account/Welcome";
import { Problem, Spinner } from "./components/Feedback";
import { useRoute } from "./route";
import { Shell } from "./shell/Shell";

export function App() {
  const { session, error, reload } = useSession();
  const invitationCode = useRoute().path.match(/^\/welcome\/(.+)$/)?.[1];

  if (!session) {
    return (
      <main className="centred">{error ? <Problem error={error} onRetry={reload} /> : <Spinner />}</main>
    );
  }
  if (invitationCode) return <Welcome key={invitationCode} code={invitationCode} session={session} />;
  return session.signedIn ? <Shell session={session} /> : <SignIn session={session} />;
}
