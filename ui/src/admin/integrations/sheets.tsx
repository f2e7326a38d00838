import { type ReactNode, useState } from "react";
import { Button } from "../../components/Button";
import { SecretSheet } from "../../components/Secret";
import { Sheet, SheetForm } from "../../components/Sheet";
import { integrationsText as words } from "../../text/adminIntegrations";
import { FormSheet } from "../parts/FormSheet";

interface IssueProps {
  title: string;
  /** What the secret is called. */
  label: string;
  ready: boolean;
  issue(): Promise<string>;
  onClose(): void;
  children: ReactNode;
}

/** A form that makes a secret, and then shows it in the form's place. */
export function IssueSheet({ title, label, ready, issue, onClose, children }: IssueProps) {
  const [secret, setSecret] = useState<string>();
  if (secret) {
    return (
      <SecretSheet title={title} label={label} value={secret} onClose={onClose}>
        <p>{words.keepSecret}</p>
      </SecretSheet>
    );
  }
  return (
    <Sheet title={title} onClose={onClose}>
      <SheetForm confirm={title} ready={ready} onSubmit={async () => setSecret(await issue())}>
        {children}
      </SheetForm>
    </Sheet>
  );
}

export function RemoveButton({ name, hint, remove }: { name: string; hint: string; remove(): unknown }) {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button small onPress={() => setAsking(true)}>
        {words.remove}
      </Button>
      {asking && (
        <FormSheet
          danger
          title={words.removeTitle(name)}
          confirm={words.remove}
          onSubmit={remove}
          onClose={() => setAsking(false)}
        >
          <p>{hint}</p>
        </FormSheet>
      )}
    </>
  );
}
