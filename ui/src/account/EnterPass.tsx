import { useState } from "react";
import { useAction } from "../api/useAction";
import { Button } from "../components/Button";
import { Problem } from "../components/Feedback";
import { Field } from "../components/Fields";
import { routeTo } from "../route";
import { accountText } from "../text/account";
import { redeemPass } from "./bearer";
import { Entrance } from "./Entrance";
import type { Session } from "./useSession";

const words = accountText.pass;

export function EnterPass({ session, signsOut }: { session: Session; signsOut: boolean }) {
  const [code, setCode] = useState("");
  const [name, setName] = useState("");
  const { run, busy, error } = useAction();

  async function redeem() {
    await redeemPass(code, name);
    await session.switchWith(() => Promise.resolve());
  }

  return (
    <Entrance>
      <form
        className="card entrance-form stack"
        onSubmit={(event) => {
          event.preventDefault();
          void run(redeem);
        }}
      >
        <h1>{words.title}</h1>
        <p className="muted">{words.intro}</p>
        <Field
          label={words.code}
          value={code}
          onChange={setCode}
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          required
        />
        <Field
          label={words.name}
          hint={words.nameHint}
          value={name}
          onChange={setName}
          autoComplete="name"
          required
        />
        {signsOut && (
          <p className="callout" data-tone="wait">
            {words.signsOut}
          </p>
        )}
        <Problem error={error} />
        <Button type="submit" look="primary" busy={busy}>
          {words.open}
        </Button>
      </form>
      <a className="entrance-link" href={routeTo("/")}>
        {session.signedIn ? words.back : accountText.welcome.toSignIn}
      </a>
    </Entrance>
  );
}
