import "./matrix.css";
import { Hospital } from "lucide-react";
import { useState } from "react";
import { AdminRulesDocument, AdminSetRulesDocument, type RulesInput } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Empty, Loaded } from "../../components/Feedback";
import { useDraft } from "../../shell/drafts";
import { adminText } from "../../text/admin";
import { reviewText, rulesText } from "../../text/adminRules";
import { formatList } from "../../text/format";
import { ImpactSheet } from "../parts/ImpactSheet";
import { Page } from "../parts/Page";
import { useChoiceParam } from "../parts/params";
import { Overtaken, Sentences, UnsavedBar } from "../parts/Unsaved";
import { useInstitution } from "../parts/useInstitution";
import { ViewSwitch } from "../parts/ViewSwitch";
import { applyEdits, type Edits, noEdits, type Row, type Rules, type Settings, withSettings } from "./draft";
import { Matrix } from "./Matrix";
import { Staffing } from "./Staffing";
import { Tasks } from "./Tasks";
import { useWording } from "./useWording";

export function RulesPage() {
  const { scope, picker } = useInstitution();
  return (
    <Page name="roles" intro={rulesText.intro} tools={picker} wide>
      <Loaded live={scope}>
        {({ institution }) =>
          institution ? (
            <SavedRules key={institution} institution={institution} />
          ) : (
            <Empty icon={Hospital} title={adminText.noInstitution} hint={adminText.noInstitutionHint} />
          )
        }
      </Loaded>
    </Page>
  );
}

function SavedRules({ institution }: { institution: string }) {
  return (
    <Loaded live={useQuery(AdminRulesDocument, { institution })}>
      {({ rules }) => <Editor institution={institution} saved={rules} />}
    </Loaded>
  );
}

function Editor({ institution, saved }: { institution: string; saved: Rules }) {
  const view = useChoiceParam("view", rulesText.parts) ?? "matrix";
  const { changesBetween } = useWording();
  const [draft, setDraft] = useDraft<{ base: Rules; edits: Edits }>(`rules ${institution}`);
  const [review, setReview] = useState<{ input: RulesInput; changes: string[] }>();
  const { base, edits } = draft ?? { base: saved, edits: noEdits };
  const { rules } = applyEdits(saved, edits);
  const overtaken = base.version !== saved.version;
  const discard = () => setDraft(undefined);

  function edit(next: Edits, over = base) {
    const differs = changesBetween(saved, applyEdits(saved, next).rules).length > 0;
    setDraft(differs ? { base: over, edits: next } : undefined);
  }
  const change = (settings: Partial<Settings>) => edit(withSettings(edits, settings, saved));

  /** Only the server knows the outcome of a reset or a derivation, so those go straight to the preview. */
  function openReview(reviewed: Edits, extra: Partial<RulesInput> = {}, ...extraChanges: string[]) {
    const result = applyEdits(saved, reviewed);
    setReview({
      input: { ...result.input, ...extra, institution, basedOn: base.version },
      changes: [...extraChanges, ...changesBetween(saved, result.rules)],
    });
  }
  const reset = ({ role }: Row) =>
    openReview(
      { ...edits, rows: { ...edits.rows, [role.name]: {} } },
      { resetRows: [role.name] },
      rulesText.changes.reset(role.label),
    );
  const derive = (rows: Row[]) =>
    openReview(
      edits,
      { deriveRows: true },
      rulesText.changes.derive(formatList(rows.map(({ role }) => role.label))),
    );

  return (
    <>
      <ViewSwitch label={rulesText.part} views={rulesText.parts} current={view} />
      {overtaken && !review && (
        <Overtaken hint={rulesText.rebaseHint} onKeep={() => edit(edits, saved)} onDiscard={discard}>
          <p>{reviewText.theirChanges}</p>
          <Sentences items={changesBetween(base, saved)} />
        </Overtaken>
      )}
      {view === "matrix" && (
        <Matrix rules={rules} saved={saved} edits={edits} onEdit={edit} onChange={change} onReset={reset} />
      )}
      {view === "tasks" && (
        <Tasks institution={institution} rules={rules} onChange={change} onDerive={derive} />
      )}
      {view === "staffing" && <Staffing rules={rules} onChange={change} />}
      {draft && <UnsavedBar ready={!overtaken} onDiscard={discard} onReview={() => openReview(edits)} />}
      {review && (
        <ImpactSheet
          plan={{ rules: review.input }}
          changes={review.changes}
          onSave={async () => {
            const { setRules } = await mutate(AdminSetRulesDocument, { input: review.input });
            discard();
            return setRules;
          }}
          done={({ version, open }) => rulesText.saved(version, open)}
          onClose={() => setReview(undefined)}
        />
      )}
    </>
  );
}
