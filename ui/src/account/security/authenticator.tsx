import "../../portal/controls/forms.css";
import { useState } from "react";
import {
  AccountBeginAuthenticatorDocument,
  type AccountBeginAuthenticatorMutation,
  AccountSecurityDocument,
  PortalConfirmAuthenticatorDocument,
} from "../../api/generated";
import { mutate, request } from "../../api/graphql";
import { Field } from "../../components/Fields";
import { Secret } from "../../components/Secret";
import { Sheet, SheetForm } from "../../components/Sheet";
import { passText } from "../../text/portalPass";
import { securityText } from "../../text/security";
import { ProofSheet } from "./ProofSheet";
import { RecoveryCodesSheet } from "./RecoveryCodesSheet";

const words = passText.authenticator;

type Setup = AccountBeginAuthenticatorMutation["beginSecondFactor"];

/** Setting up an app starts with the proof that it takes, or with its secret if it takes none. */
export type Start = "password" | "code" | Setup;

async function newSecret(proof: { password?: string; currentCode?: string }): Promise<Setup> {
  return (await mutate(AccountBeginAuthenticatorDocument, proof)).beginSecondFactor;
}

export async function startAuthenticator(): Promise<Start> {
  const { me } = await request(AccountSecurityDocument, {});
  if (me.hasSecondFactor) return "code";
  return me.security.username ? "password" : newSecret({});
}

export function AppCodeField(field: { value: string; onChange(code: string): void }) {
  return <Field {...field} label={words.code} inputMode="numeric" autoComplete="one-time-code" required />;
}

interface Props {
  start: Start;
  onDone(message: string): void;
  onClose(): void;
}

export function AuthenticatorSheets({ start, onDone, onClose }: Props) {
  const [step, setStep] = useState(start);
  const [code, setCode] = useState("");
  const [confirmed, setConfirmed] = useState(false);

  if (typeof step === "string") {
    const replacing = step === "code";
    return (
      <ProofSheet
        title={replacing ? words.replace : words.title}
        intro={replacing ? words.replaceHint : securityText.app.passwordFirst}
        asks={step}
        onSubmit={(proof) =>
          newSecret(replacing ? { currentCode: proof } : { password: proof }).then(setStep)
        }
        onClose={onClose}
      />
    );
  }
  if (confirmed) return <RecoveryCodesSheet codes={step.recoveryCodes} onClose={() => onDone(words.done)} />;
  return (
    <Sheet title={words.title} onClose={onClose}>
      <SheetForm
        confirm={words.confirm}
        ready={code !== ""}
        onSubmit={() => mutate(PortalConfirmAuthenticatorDocument, { code }).then(() => setConfirmed(true))}
      >
        <div className="stack tight portal-secret">
          <p>{words.scan}</p>
          <img src={step.qrCode} alt={words.qrCode} />
          <a href={step.uri}>{words.link}</a>
          <p className="muted small">{words.secret}</p>
        </div>
        <Secret
          label={words.secret}
          value={step.secret}
          shownAs={<code className="authenticator-secret">{step.secret.replace(/.{4}(?=.)/g, "$& ")}</code>}
        />
        <AppCodeField value={code} onChange={setCode} />
      </SheetForm>
    </Sheet>
  );
}
