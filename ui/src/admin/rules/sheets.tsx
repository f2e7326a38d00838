import { RotateCcw } from "lucide-react";
import { useState } from "react";
import { Button } from "../../components/Button";
import { Chips, Select } from "../../components/Fields";
import { labelOf, useViewer } from "../../shell/viewer";
import { rulesText } from "../../text/adminRules";
import { FormSheet } from "../parts/FormSheet";
import { asSensitivity, levelOf, levelOptions, termOptions } from "../parts/terms";
import { PATIENT_ROLE, permittedIn, type Row, type RowEdit, type Rules, without } from "./draft";
import { ownWardCeilingOf } from "./useWording";

interface Props {
  row: Row;
  rules: Rules;
  onClose(): void;
}

function Consequence({ row, rules }: Omit<Props, "onClose">) {
  const notes = [
    row.role.name === PATIENT_ROLE && rulesText.patientReads,
    row.specializes && !row.edited && rulesText.leavesParent,
    rules.rows.some(({ specializes }) => specializes === row.role.name) && rulesText.inheritedBy,
  ].filter(Boolean);
  return notes.length > 0 && <p className="muted small">{notes.join(" ")}</p>;
}

export function CellSheet(props: Props & { segment: string; onDone(permitted: string[]): void }) {
  const { row, rules, segment } = props;
  const { actions, segments } = useViewer().vocabulary;
  const [permitted, setPermitted] = useState(permittedIn(row, segment));
  const fixed = row.role.name === PATIENT_ROLE ? ["read"] : [];
  const options = termOptions(actions).filter(({ value }) => !fixed.includes(value));
  const all = options.map(({ value }) => value);
  // Its own inverse: it turns permissions into what is ticked, and back.
  const flip = (names: string[]) => (rules.open ? without(all, names) : names);

  return (
    <FormSheet
      title={rulesText.cellTitle(row.role.label, labelOf(segments, segment))}
      confirm={rulesText.done}
      onSubmit={() => props.onDone(permitted)}
      onClose={props.onClose}
    >
      <Chips
        label={rules.open ? rulesText.mayNot : rulesText.may}
        options={options}
        values={flip(permitted)}
        onChange={(ticked) =>
          setPermitted([...permitted.filter((action) => fixed.includes(action)), ...flip(ticked)])
        }
      />
      <Consequence row={row} rules={rules} />
    </FormSheet>
  );
}

/** The API cannot take an own-ward ceiling away, but the lowest is never the higher one. */
const NO_HIGHER = "CARE_MANAGEMENT";

export function RowSheet({
  row,
  rules,
  onDone,
  onReset,
  onClose,
}: Props & { onDone(edit: RowEdit): void; onReset?(): void }) {
  const [edit, setEdit] = useState<RowEdit>({});
  const ceiling = edit.ceiling ?? row.ceiling;
  const ownWard = ownWardCeilingOf({
    ...row,
    ceiling,
    ownWardCeiling: edit.ownWardCeiling ?? row.ownWardCeiling,
  });
  const higher = levelOptions.filter(({ value }) => levelOf(value) > Math.max(1, levelOf(ceiling)));

  function reset() {
    onClose();
    onReset?.();
  }

  return (
    <FormSheet
      title={row.role.label}
      confirm={rulesText.done}
      onSubmit={() => onDone(edit)}
      onClose={onClose}
    >
      {row.role.name !== PATIENT_ROLE && (
        <>
          <p className="muted">{rulesText.ceilingHint}</p>
          <Select
            label={rulesText.ceiling}
            options={
              row.ceiling ? levelOptions : [{ value: "", label: rulesText.noCeiling }, ...levelOptions]
            }
            value={ceiling ?? ""}
            onChange={(value) => setEdit({ ...edit, ceiling: asSensitivity(value) })}
          />
          <Select
            label={rulesText.ownWardCeiling}
            options={[{ value: NO_HIGHER, label: rulesText.noHigher }, ...higher]}
            value={ownWard ?? NO_HIGHER}
            onChange={(value) => setEdit({ ...edit, ownWardCeiling: asSensitivity(value) })}
          />
        </>
      )}
      <Consequence row={row} rules={rules} />
      {onReset && (
        <Button look="quiet" icon={RotateCcw} onPress={reset}>
          {rulesText.reset}
        </Button>
      )}
    </FormSheet>
  );
}
