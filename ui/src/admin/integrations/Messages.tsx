import { Plus } from "lucide-react";
import { useState } from "react";
import {
  AddWebhookDocument,
  OutboxDocument,
  type OutboxQuery,
  RemoveWebhookDocument,
  RetryOutboxDocument,
  TestOutboxDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Loaded, Problem } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { Section } from "../../components/Section";
import { toast } from "../../components/Toasts";
import { integrationsText } from "../../text/adminIntegrations";
import { Callout } from "../parts/Callout";
import { FormSheet } from "../parts/FormSheet";
import { IssueSheet, RemoveButton } from "./sheets";

type Outbox = OutboxQuery["outbox"];

/** A failed delivery changes nothing in the graph, so no event announces it. */
const REFRESH_MS = 3000;

export function Messages() {
  return (
    <Loaded live={useQuery(OutboxDocument, {}, REFRESH_MS)}>
      {({ outbox }) => (
        <>
          <Delivery outbox={outbox} />
          <Webhooks webhooks={outbox.webhooks} />
        </>
      )}
    </Loaded>
  );
}

function Delivery({ outbox: { sendsMail, waiting, failed, problems } }: { outbox: Outbox }) {
  const words = integrationsText.outbox;
  const [email, setEmail] = useState<string>();
  const { run, busy, error } = useAction();
  return (
    <Section title={words.title}>
      <div className="card stack">
        <Facts>
          <Fact label={words.mail}>{sendsMail ? words.mailOn : words.mailOff}</Fact>
          <Fact label={words.waiting}>{waiting.toLocaleString()}</Fact>
          <Fact label={words.failed}>{failed.toLocaleString()}</Fact>
        </Facts>
        {problems.length > 0 && (
          <Callout tone="wait" title={words.problems}>
            {problems.map((problem) => (
              <p key={problem}>{problem}</p>
            ))}
            <Button small busy={busy} onPress={() => run(() => mutate(RetryOutboxDocument, {}))}>
              {words.retry}
            </Button>
          </Callout>
        )}
        <Problem error={error} />
        {sendsMail && (
          <div className="admin-buttons">
            <Button small onPress={() => setEmail("")}>
              {words.testMail}
            </Button>
          </div>
        )}
      </div>
      {email !== undefined && (
        <FormSheet
          title={words.testMail}
          confirm={words.send}
          done={words.sent}
          ready={email.includes("@")}
          onSubmit={() => mutate(TestOutboxDocument, { email })}
          onClose={() => setEmail(undefined)}
        >
          <Field label={words.address} type="email" value={email} onChange={setEmail} />
        </FormSheet>
      )}
    </Section>
  );
}

function Webhooks({ webhooks }: Pick<Outbox, "webhooks">) {
  const words = integrationsText.webhooks;
  const [url, setUrl] = useState<string>();
  const { run, busy, error } = useAction();
  const test = () => mutate(TestOutboxDocument, {}).then(() => toast(integrationsText.outbox.sent));
  const add = (
    <Button small icon={Plus} onPress={() => setUrl("")}>
      {words.add}
    </Button>
  );
  return (
    <Section title={words.title} action={add}>
      {webhooks.length === 0 ? (
        <p className="muted">{words.none}</p>
      ) : (
        <>
          <ul className="admin-list">
            {webhooks.map(({ id, url: address }) => (
              <li key={id}>
                <span>{address}</span>
                <RemoveButton
                  name={address}
                  hint={words.removeHint}
                  remove={() => mutate(RemoveWebhookDocument, { id })}
                />
              </li>
            ))}
          </ul>
          <Problem error={error} />
          <div className="admin-buttons">
            <Button small busy={busy} onPress={() => run(test)}>
              {words.test}
            </Button>
          </div>
        </>
      )}
      {url !== undefined && (
        <IssueSheet
          title={words.add}
          label={words.secret}
          ready={url !== ""}
          issue={async () => (await mutate(AddWebhookDocument, { url })).addWebhook.secret}
          onClose={() => setUrl(undefined)}
        >
          <Field label={words.url} type="url" value={url} onChange={setUrl} />
        </IssueSheet>
      )}
    </Section>
  );
}
