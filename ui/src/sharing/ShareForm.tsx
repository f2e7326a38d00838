import { type ReactNode, useEffect, useRef } from "react";
import type { GraphNode } from "../api/types";
import { Radios, Select } from "../components/Fields";
import { SheetForm } from "../components/Sheet";
import { useViewer } from "../shell/viewer";
import { formatPosition } from "../text/format";
import { text } from "../text/strings";
import { DurationField } from "./DurationField";
import { ShareOptions } from "./ShareOptions";
import { onlyAsks, passes, SharePreview } from "./SharePreview";
import type { Subject } from "./subject";
import { type Draft, positionsOf, useGrantDraft } from "./useGrantDraft";
import { optionsOf } from "./wording";

interface Props {
  subject: Subject;
  grantee: GraphNode;
  onShared(): void;
  /** Fields that narrow the subject. */
  children?: ReactNode;
}

export function ShareForm({ subject, grantee, onShared, children }: Props) {
  const { draft, change, timeZone, preview, submit } = useGrantDraft(subject, grantee);
  const choices = useRef<HTMLDivElement>(null);
  // The first choice takes the focus, so that Enter there shares on the usual terms.
  useEffect(() => choices.current?.querySelector<HTMLElement>("select, input:checked")?.focus(), []);

  return (
    <SheetForm
      confirm={onlyAsks(preview) ? text.share.confirmAsking : text.share.confirm}
      ready={passes(preview)}
      onSubmit={() => submit().then(onShared)}
    >
      <div className="stack" ref={choices}>
        <RoleField grantee={grantee} draft={draft} onChange={change} />
        <DurationField
          value={draft.duration}
          timeZone={timeZone}
          onChange={(duration) => change({ duration })}
        />
      </div>
      {children}
      <ShareOptions draft={draft} onChange={change} />
      <SharePreview preview={preview} />
    </SheetForm>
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
    return (
      <Select
        label={text.share.groupRole}
        options={[{ value: "", label: text.share.everyRole }, ...optionsOf(vocabulary.roles)]}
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
