import "./policies.css";
import { useState } from "react";
import {
  AdminPoliciesDocument,
  type AdminPoliciesQuery,
  AdminSavePoliciesDocument,
  type PoliciesInput,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { useDraft } from "../../shell/drafts";
import { policiesText } from "../../text/adminRules";
import { ImpactSheet } from "../parts/ImpactSheet";
import { Page } from "../parts/Page";
import { Overtaken, UnsavedBar } from "../parts/Unsaved";
import { useInstitution } from "../parts/useInstitution";
import { InForce } from "./InForce";
import { SourceEditor } from "./SourceEditor";
import { useProblems } from "./useProblems";
import { describeSave, Versions } from "./Versions";

export function PoliciesPage() {
  const { scope, picker } = useInstitution({ orWholeSite: true });
  return (
    <Page name="policies" intro={policiesText.intro} tools={picker} wide>
      <Loaded live={scope}>
        {({ institution }) => <SavedPolicies key={institution} institution={institution} />}
      </Loaded>
    </Page>
  );
}

interface Scope {
  /** None stands for the whole site. */
  institution: string | undefined;
}

function SavedPolicies({ institution }: Scope) {
  return (
    <Loaded live={useQuery(AdminPoliciesDocument, { institution })}>
      {(sets) => <Editor institution={institution} {...sets} />}
    </Loaded>
  );
}

function Editor({ institution, own, site }: Scope & AdminPoliciesQuery) {
  const [draft, setDraft] = useDraft<{ source: string; basedOn: number }>(`policies ${institution ?? ""}`);
  const [review, setReview] = useState<{ input: PoliciesInput; changes: string[] }>();
  const { source, basedOn } = draft ?? { source: own.source, basedOn: own.version };
  const check = useProblems(institution, draft?.source);
  const overtaken = basedOn !== own.version;
  const next = own.version + 1;

  const discard = () => setDraft(undefined);
  const type = (typed: string) => setDraft(typed === own.source ? undefined : { source: typed, basedOn });
  const append = (policy: string) => type(`${[source.trim(), policy.trim()].filter(Boolean).join("\n\n")}\n`);
  const openReview = (text: string, ...changes: string[]) =>
    setReview({ input: { institution, source: text, basedOn: own.version }, changes });
  const example = (
    <Button look="quiet" small onPress={() => append(policiesText.example)}>
      {policiesText.addExample}
    </Button>
  );

  return (
    <>
      {overtaken && !review && (
        <Overtaken
          hint={policiesText.rebaseHint}
          onKeep={() => setDraft({ source, basedOn: own.version })}
          onDiscard={discard}
        >
          <p>{describeSave(own)}</p>
          <pre className="policy-text">{own.source || policiesText.emptyVersion}</pre>
        </Overtaken>
      )}
      <div className="policy-columns">
        <div className="admin-narrow">
          <Section title={policiesText.editor} action={example}>
            <SourceEditor
              hint={institution ? policiesText.ownHint : policiesText.siteHint}
              source={source}
              check={check}
              onChange={type}
            />
          </Section>
          <Versions
            institution={institution}
            current={own.version}
            onRestore={(old) =>
              openReview(
                old.source,
                policiesText.restores(old.version, next),
                ...(draft ? [policiesText.dropsDraft] : []),
              )
            }
          />
        </div>
        <InForce own={institution ? own : undefined} site={site} onCopy={append} />
      </div>
      {draft && (
        <UnsavedBar
          ready={!overtaken && !check?.problems?.length}
          onDiscard={discard}
          onReview={() => openReview(source, policiesText.becomes(next))}
        />
      )}
      {review && (
        <ImpactSheet
          plan={{ policies: review.input }}
          changes={review.changes}
          onSave={async () => {
            const { savePolicies } = await mutate(AdminSavePoliciesDocument, { input: review.input });
            discard();
            return savePolicies;
          }}
          done={({ version, policies }) => policiesText.saved(version, policies.length)}
          onClose={() => setReview(undefined)}
        />
      )}
    </>
  );
}
