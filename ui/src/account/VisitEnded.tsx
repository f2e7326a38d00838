import { Button } from "../components/Button";
import { navigate, routeTo } from "../route";
import { accountText } from "../text/account";
import { signOutBearer } from "./bearer";
import { Entrance } from "./Entrance";
import { PASS_PATH } from "./paths";
import type { Session } from "./useSession";

export function VisitEnded({ session }: { session: Session }) {
  return (
    <Entrance>
      <section className="card entrance-form stack">
        <h1>{accountText.visit.ended}</h1>
        <p className="muted" role="alert">
          {accountText.visit.endedHint}
        </p>
        <Button look="primary" onPress={() => navigate(routeTo(PASS_PATH))}>
          {accountText.visit.another}
        </Button>
        <Button onPress={() => session.switchWith(signOutBearer)}>{accountText.welcome.toSignIn}</Button>
      </section>
    </Entrance>
  );
}
