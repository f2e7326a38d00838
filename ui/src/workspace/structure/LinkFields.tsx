import { useNow } from "../../api/clock";
import type { DrawnLinkFragment } from "../../api/generated";
import { Field, Select, Tick } from "../../components/Fields";
import { HoursField } from "../../sharing/HoursField";
import { optionsOf } from "../../sharing/wording";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/workspace";
import { draftOf, type LinkDraft } from "./linkDraft";
import { moves } from "./relations";

interface Props {
  relation: string;
  /** The link that is being changed. A new one has none. */
  stored?: DrawnLinkFragment;
  draft: LinkDraft;
  onChange(draft: LinkDraft): void;
}

/** What a link of this relation still needs before it can be previewed. */
export const missingTerm = (relation: string | undefined, draft: LinkDraft) =>
  relation === "memberOf" && !draft.role && text.structure.needsRole;

/** The role, days and hours of a link, as far as its relation has them. */
export function LinkFields({ relation, stored, draft, onChange }: Props) {
  const { vocabulary } = useViewer();
  const now = useNow();
  const change = (part: Partial<LinkDraft>) => onChange({ ...draft, ...part });
  const begun = stored && (!stored.from || Date.parse(stored.from) <= now);
  const days = begun ? (["lastDay"] as const) : (["firstDay", "lastDay"] as const);
  const isPost = relation === "memberOf";

  return (
    <>
      {isPost && (
        <Select
          label={text.structure.role}
          options={[{ value: "", label: text.structure.chooseRole }, ...optionsOf(vocabulary.roles)]}
          value={draft.role}
          onChange={(role) => change({ role })}
        />
      )}
      {!moves(relation) && (
        <div className="stack tight">
          <div className="field-pair">
            {days.map((day) => (
              <Field
                key={day}
                label={text.structure[day]}
                type="date"
                value={draft[day]}
                onChange={(value) => change({ [day]: value })}
              />
            ))}
          </div>
          <p className="muted small">{text.structure.daysIn(stored?.timeZone)}</p>
        </div>
      )}
      {stored?.shift && draftOf(stored).keepsShift && (
        <Tick
          label={text.structure.keepShift(stored.shift.summary)}
          checked={!!draft.keepsShift}
          onChange={(keepsShift) => change({ keepsShift })}
        />
      )}
      {isPost && !draft.keepsShift && (
        <HoursField
          label={text.structure.shift}
          value={draft.shift}
          onChange={(shift) => change({ shift })}
        />
      )}
      {relation === "actsFor" && !stored && (
        <Tick
          label={text.structure.indirect}
          hint={text.structure.indirectHint}
          checked={!!draft.indirect}
          onChange={(indirect) => change({ indirect })}
        />
      )}
    </>
  );
}
