import { Eye, type LucideIcon, Minus, Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { labelOf, useViewer } from "../../shell/viewer";
import { rulesText } from "../../text/adminRules";
import { dotted } from "../../text/format";
import { levelOf, type Term } from "../parts/terms";
import { permittedIn, type Row, sameMembers, without } from "./draft";
import { ownWardCeilingOf, useWording } from "./useWording";

/** The actions that have a sign of their own. The others are counted. */
const signs: [string, LucideIcon][] = [
  ["read", Eye],
  ["create", Plus],
  ["update", Pencil],
  ["delete", Trash2],
];

interface Props {
  row: Row;
  old: Row | undefined;
  differsNote: string;
  onOpen?(): void;
}

interface FrameProps {
  label: string;
  /** Set if the cell differs from the baseline. */
  note: string;
  tone?: string;
  onOpen?(): void;
  children: ReactNode;
}

function Frame({ label, note, tone, onOpen, children }: FrameProps) {
  const name = note ? `${label} (${note})` : label;
  const look = {
    className: "matrix-cell",
    title: name,
    "data-tone": tone,
    "data-differs": note || undefined,
  };
  return (
    <td>
      {onOpen ? (
        <button type="button" {...look} aria-label={name} onClick={onOpen}>
          {children}
        </button>
      ) : (
        <span role="img" {...look} aria-label={name}>
          {children}
        </span>
      )}
    </td>
  );
}

export function CeilingCell({ row, old, differsNote, onOpen }: Props) {
  const ownWard = ownWardCeilingOf(row);
  const ceiling = row.ceiling ? rulesText.ceilingShort(levelOf(row.ceiling)) : rulesText.noCeiling;
  const higher = ownWard && rulesText.ownWardShort(levelOf(ownWard));
  const differs = old && (old.ceiling !== row.ceiling || ownWardCeilingOf(old) !== ownWard);
  return (
    <Frame
      label={rulesText.editCeiling(row.role.label, dotted(ceiling, higher))}
      note={differs ? differsNote : ""}
      onOpen={onOpen}
    >
      <span>
        {ceiling}
        {higher && <small>{higher}</small>}
      </span>
    </Frame>
  );
}

export function ActionsCell(props: Props & { segment: Term; asRestrictions: boolean }) {
  const { row, old, segment, asRestrictions } = props;
  const { listActions } = useWording();
  const all = useViewer().vocabulary.actions.map(({ name }) => name);
  const permitted = permittedIn(row, segment.name);
  const listed = asRestrictions ? without(all, permitted) : permitted;
  const sentence = asRestrictions ? rulesText.mayNotList : rulesText.mayList;
  const extreme = permitted.length === 0 ? rulesText.noAccess : listed.length === 0 && rulesText.noLimits;

  function content() {
    if (!extreme) return <Signs actions={listed} />;
    return asRestrictions ? extreme : <Minus aria-hidden />;
  }

  const permissionTone = extreme ? undefined : "info";
  const restrictionTone = permitted.length === 0 ? "bad" : "neutral";
  return (
    <Frame
      label={rulesText.cell(
        rulesText.cellTitle(row.role.label, segment.label),
        extreme || sentence(listActions(listed)),
      )}
      note={old && !sameMembers(permitted, permittedIn(old, segment.name)) ? props.differsNote : ""}
      tone={asRestrictions ? restrictionTone : permissionTone}
      onOpen={props.onOpen}
    >
      <span className="matrix-signs" data-restricted={asRestrictions || undefined}>
        {content()}
      </span>
    </Frame>
  );
}

function Signs({ actions }: { actions: string[] }) {
  const shown = signs.filter(([action]) => actions.includes(action));
  const others = actions.length - shown.length;
  return (
    <>
      {shown.map(([action, Sign]) => (
        <Sign key={action} aria-hidden />
      ))}
      {others > 0 && <b>{others}</b>}
    </>
  );
}

export function Legend({ asRestrictions, differsNote }: { asRestrictions: boolean; differsNote: string }) {
  const { actions } = useViewer().vocabulary;
  return (
    <p className="matrix-legend muted small" aria-hidden>
      <strong>{asRestrictions ? rulesText.mayNot : rulesText.may}</strong>
      {signs.map(([action, Sign]) => (
        <span key={action} className="matrix-signs" data-restricted={asRestrictions || undefined}>
          <Sign />
          {labelOf(actions, action)}
        </span>
      ))}
      <span className="matrix-signs">
        <b>{actions.length - signs.length}</b>
        {rulesText.otherActions}
      </span>
      <span className="matrix-signs">
        <span data-differs />
        {differsNote}
      </span>
    </p>
  );
}
