import { ChevronDown } from "lucide-react";
import type { Form } from "../api/generated";
import { Chips, Select, Tick } from "../components/Fields";
import { labelOf, useViewer } from "../shell/viewer";
import { capitalise, dotted } from "../text/format";
import { text } from "../text/strings";
import { HoursField } from "./HoursField";
import type { Draft } from "./useGrantDraft";
import { describeActions, optionsOf } from "./wording";

const RESEARCH = "HRESCH";

/** The terms that most people leave as they are. Closed, it still says what they come to. */
export function ShareOptions({ draft, onChange }: { draft: Draft; onChange(part: Partial<Draft>): void }) {
  const { vocabulary } = useViewer();
  const terms = dotted(
    describeActions(draft.actions, vocabulary),
    capitalise(labelOf(vocabulary.purposes, draft.purpose)),
    draft.form === "DEIDENTIFIED" ? text.grants.deidentified : "",
    draft.delegable ? text.share.delegable : "",
    draft.hours && text.share.recurring,
  );
  return (
    <details className="share-options">
      <summary className="row">
        <span className="naming">
          <strong>{text.share.options}</strong>
          <span>{terms}</span>
        </span>
        <ChevronDown aria-hidden />
      </summary>
      <div className="stack">
        <Select
          label={text.share.purpose}
          options={optionsOf(vocabulary.purposes)}
          value={draft.purpose}
          onChange={(purpose) =>
            onChange({ purpose, form: purpose === RESEARCH ? "DEIDENTIFIED" : draft.form })
          }
        />
        <Chips
          label={text.share.actions}
          options={optionsOf(vocabulary.actions)}
          values={draft.actions}
          onChange={(actions) => onChange({ actions })}
        />
        <FormField value={draft.form} onChange={(form) => onChange({ form })} />
        <Tick
          label={text.share.delegable}
          hint={text.share.delegableHint}
          checked={!!draft.delegable}
          onChange={(delegable) => onChange({ delegable })}
        />
        <HoursField
          label={text.share.recurring}
          value={draft.hours}
          onChange={(hours) => onChange({ hours })}
        />
      </div>
    </details>
  );
}

export function FormField({ value, onChange }: { value: Draft["form"]; onChange(form: Form): void }) {
  return (
    <Tick
      label={text.grants.deidentified}
      hint={text.share.deidentifiedHint}
      checked={value === "DEIDENTIFIED"}
      onChange={(withheld) => onChange(withheld ? "DEIDENTIFIED" : "FULL")}
    />
  );
}
