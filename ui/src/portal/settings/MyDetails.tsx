import { useState } from "react";
import { NeighbourhoodDocument, PortalContactDocument, PortalSetContactDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded, Problem } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { Section } from "../../components/Section";
import { toast } from "../../components/Toasts";
import { settingsText } from "../../text/portalSettings";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { RecordGroup } from "../records/RecordGroup";

const words = settingsText.details;

export default function MyDetails() {
  const { patient } = useChart();
  const contact = useQuery(PortalContactDocument, {});
  const chart = useQuery(NeighbourhoodDocument, { focus: patient.id, first: 1 });
  const personal = chart.data?.neighbourhood?.groups.find(({ segment }) => segment === "demographics");

  return (
    <>
      <Section title={words.contact}>
        <Loaded live={contact}>{({ me }) => <ContactForm saved={me.person?.contact ?? ""} />}</Loaded>
      </Section>
      <Loaded live={chart}>
        {() => (
          <div className="stack tight">
            {personal && <RecordGroup patient={patient.id} group={personal} startsOpen />}
            <p className="muted small">{personal ? words.personalHint : words.noPersonal}</p>
          </div>
        )}
      </Loaded>
    </>
  );
}

function ContactForm({ saved }: { saved: string }) {
  const [typed, setTyped] = useState<string>();
  const { run, busy, error } = useAction();
  const email = typed ?? saved;

  async function save() {
    const { setContact } = await mutate(PortalSetContactDocument, { email });
    toast(words.saved(setContact.contact));
  }

  return (
    <form
      className="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        void run(save);
      }}
    >
      <Field
        label={words.email}
        hint={words.emailHint}
        type="email"
        autoComplete="email"
        value={email}
        onChange={setTyped}
        required
      />
      <Problem error={error} />
      <div className="portal-tools">
        <Button type="submit" look="primary" busy={busy}>
          {text.common.save}
        </Button>
      </div>
    </form>
  );
}
