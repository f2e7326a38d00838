import { useState } from "react";
import type { Credentials } from "../api/auth";
import { useAction } from "../api/useAction";
import { Button } from "../components/Button";
import { Problem } from "../components/Feedback";
import { Field } from "../components/Fields";
import { accountText } from "../text/account";

const SHORTEST_PASSWORD = 12;

interface Props {
  submitLabel: string;
  newPassword?: boolean;
  fixedUsername?: string;
  onSubmit(credentials: Credentials): Promise<void>;
}

export function CredentialsForm({ submitLabel, newPassword, fixedUsername = "", onSubmit }: Props) {
  const [username, setUsername] = useState(fixedUsername);
  const [password, setPassword] = useState("");
  const { run, busy, error } = useAction();

  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        void run(() => onSubmit({ username: username.trim(), password }));
      }}
    >
      <Field
        label={accountText.signIn.username}
        value={username}
        onChange={setUsername}
        autoComplete="username"
        autoCapitalize="none"
        readOnly={fixedUsername !== ""}
        required
      />
      <Field
        label={accountText.signIn.password}
        type="password"
        value={password}
        onChange={setPassword}
        autoComplete={newPassword ? "new-password" : "current-password"}
        minLength={newPassword ? SHORTEST_PASSWORD : undefined}
        hint={newPassword ? accountText.welcome.passwordHint(SHORTEST_PASSWORD) : undefined}
        required
      />
      <Problem error={error} />
      <Button type="submit" look="primary" busy={busy}>
        {submitLabel}
      </Button>
    </form>
  );
}
