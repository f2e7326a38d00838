import type { GraphNode } from "../api/types";
import { useAction } from "../api/useAction";
import { Button } from "../components/Button";
import { Problem } from "../components/Feedback";
import { Radios, Select } from "../components/Fields";
import { SheetActions } from "../components/Sheet";
import { toast } from "../components/Toasts";
import { useViewer } from "../shell/viewer";
import { capitalise, formatPosition } from "../text/format";
import { text } from "../text/strings";
import { DurationField } from "./DurationField";
import { SharePreview } from "./SharePreview";
import type { Subject } from "./subject";
import { type Draft, positionsOf, useGrantDraft } from "./useGrantDraft";
import { describeActions } from "./wording";

const ACTION_CHOICES = [["read"], ["read", "update"]];

export function ShareForm({
  subject,
  grantee,
  onShared,
}: {
  subject: Subject;
  grantee: GraphNode;
  onShared(): void;
}) {
  const { vocabulary } = useViewer();
  const { draft, change, preview, create } = useGrantDraft(subject, grantee);
  const { run, busy, error } = useAction();
  const outcome = preview.data?.outcome;
  const allowed = outcome !== undefined && outcome !== "REFUSED" && !preview.pending;
  const onlyAsks =
    outcome === "ASKS_PATIENT" && preview.data?.records.every((record) => record.outcome === outcome);

  async function share() {
    const { state } = await create();
    toast(state === "AWAITING_PATIENT" ? text.share.asked : text.share.shared(grantee.name));
    onShared();
  }

  return (
    <form
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (allowed) void run(share);
      }}
    >
      <RoleField grantee={grantee} draft={draft} onChange={change} />
      <DurationField value={draft.duration} onChange={(duration) => change({ duration })} />
      <div className="field-pair">
        <Select
          label={text.share.actions}
          options={ACTION_CHOICES.map((actions) => ({
            value: actions.join(),
            label: describeActions(actions, vocabulary),
          }))}
          value={draft.actions.join()}
          onChange={(actions) => change({ actions: actions.split(",") })}
        />
        <Select
          label={text.share.purpose}
          options={vocabulary.purposes.map(({ name, label }) => ({ value: name, label: capitalise(label) }))}
          value={draft.purpose}
          onChange={(purpose) => change({ purpose })}
        />
      </div>
      <SharePreview preview={preview} />
      <Problem error={error} />
      <SheetActions>
        <Button type="submit" look="primary" isDisabled={!allowed} busy={busy}>
          {onlyAsks ? text.share.confirmAsking : text.share.confirm}
        </Button>
      </SheetActions>
    </form>
  );
}

/** Picks one of a person's positions, or narrows a group to one role. */
function RoleField({
  grantee,
  draft,
  onChange,
}: {
  grantee: GraphNode;
  draft: Draft;
  onChange(part: Partial<Draft>): void;
}) {
  const { vocabulary } = useViewer();
  if (grantee.__typename === "Unit") {
    const roles = vocabulary.roles.map(({ name, label }) => ({ value: name, label }));
    return (
      <Select
        label={text.share.groupRole}
        options={[{ value: "", label: text.share.everyRole }, ...roles]}
        value={draft.role ?? ""}
        onChange={(role) => onChange({ role: role || undefined })}
      />
    );
  }

  const positions = positionsOf(grantee);
  if (positions.length < 2) return null;
  return (
    <Radios
      look="cards"
      label={text.share.position}
      options={positions.map((position, index) => ({ value: index, label: formatPosition(position) }))}
      value={positions.findIndex(
        ({ role, institution }) => role.name === draft.role && institution.id === draft.institution,
      )}
      onChange={(index) =>
        onChange({ role: positions[index]?.role.name, institution: positions[index]?.institution.id })
      }
    />
  );
}
