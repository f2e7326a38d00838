import { type ReactNode, useState } from "react";
import type { DrawnLinkFragment } from "../../api/generated";
import { text } from "../../text/workspace";
import { ChangeForm } from "./ChangeForm";
import { LinkFields, missingTerm } from "./LinkFields";
import { draftOf, editOf } from "./linkDraft";

interface Props {
  link: DrawnLinkFragment;
  onSaved(): void;
  /** Says which link it is. */
  children?: ReactNode;
}

/** Changes the role, days or shift of a link that exists. */
export function StoredLinkForm({ link, onSaved, children }: Props) {
  const [draft, setDraft] = useState(() => draftOf(link));
  const untouched = JSON.stringify(draft) === JSON.stringify(draftOf(link));
  return (
    <ChangeForm
      draft={draft}
      input={() => ({ editLinks: [editOf(link, draft)] })}
      missing={untouched ? text.structure.untouched : missingTerm(link.relation, draft)}
      onSaved={onSaved}
    >
      {children}
      <LinkFields relation={link.relation} stored={link} draft={draft} onChange={setDraft} />
    </ChangeForm>
  );
}
