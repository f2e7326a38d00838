import { useState } from "react";
import {
  PortalBeginAuthenticatorDocument,
  type PortalBeginAuthenticatorMutation,
  PortalConfirmAuthenticatorDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Field } from "../../components/Fields";
import { passText } from "../../text/portalPass";
import { ActionSheet } from "../controls/ActionSheet";

const words = passText.authenticator;

export type Setup = PortalBeginAuthenticatorMutation["beginSecondFactor"];

export async function beginSetup(currentCode?: string): Promise<Setup> {
  return (await mutate(PortalBeginAuthenticatorDocument, { currentCode })).beginSecondFactor;
}

export function AppCodeField(field: { value: string; onChange(code: string): void }) {
  return <Field {...field} label={words.code} inputMode="numeric" autoComplete="one-time-code" required />;
}

export function AuthenticatorSheet({ setup, onClose }: { setup: Setup; onClose(): void }) {
  const [code, setCode] = useState("");
  return (
    <ActionSheet
      title={words.title}
      confirm={words.confirm}
      action={() => mutate(PortalConfirmAuthenticatorDocument, { code })}
      done={words.done}
      onClose={onClose}
    >
      <div className="stack tight portal-secret">
        <p>{words.scan}</p>
        <img src={setup.qrCode} alt={words.qrCode} />
        <a href={setup.uri}>{words.link}</a>
        <p className="muted small">{words.secret}</p>
        <code>{setup.secret.replace(/.{4}(?=.)/g, "$& ")}</code>
      </div>
      <AppCodeField value={code} onChange={setCode} />
    </ActionSheet>
  );
}

export function ReplaceAuthenticatorSheet({
  onBegun,
  onClose,
}: {
  onBegun(setup: Setup): void;
  onClose(): void;
}) {
  const [code, setCode] = useState("");
  return (
    <ActionSheet
      title={words.replace}
      confirm={words.next}
      action={() => beginSetup(code).then(onBegun)}
      onClose={onClose}
    >
      <p>{words.replaceHint}</p>
      <AppCodeField value={code} onChange={setCode} />
    </ActionSheet>
  );
}
