import { ChevronDown, ChevronRight } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { useViewer } from "../../shell/viewer";
import { rulesText } from "../../text/adminRules";
import { ActionsCell, CeilingCell, Legend } from "./cells";
import { PATIENT_ROLE, type Row } from "./draft";

interface Props {
  label: string;
  rows: Row[];
  /** Cells that differ from these rows are marked. */
  baseline: Row[];
  differsNote: string;
  asRestrictions?: boolean;
  /** Without it the grid only shows. Without a segment, it is the row's ceilings that are opened. */
  onOpen?(role: string, segment?: string): void;
}

const steps: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function moveByArrows(event: KeyboardEvent<HTMLTableElement>) {
  const step = steps[event.key];
  const cell = (event.target as Element).closest<HTMLTableCellElement>("td, th");
  const row = cell?.closest("tr");
  if (!step || !cell || !row || event.altKey) return;
  event.preventDefault();
  const next = event.currentTarget.rows[row.rowIndex + step[0]]?.cells[cell.cellIndex + step[1]];
  next?.querySelector("button")?.focus();
}

export function Grid({ label, rows, baseline, differsNote, asRestrictions = false, onOpen }: Props) {
  const { segments } = useViewer().vocabulary;
  const [toggled, setToggled] = useState<Record<string, boolean>>({});
  const specialtiesOf = (parent: Row) =>
    onOpen ? rows.filter((row) => row.specializes === parent.role.name) : [];
  // A specialty with its own row is an exception that should not go unnoticed.
  const isUnfolded = (row: Row): boolean =>
    toggled[row.role.name] ??
    specialtiesOf(row).some((specialty) => specialty.edited || isUnfolded(specialty));
  const unfold = (row: Row): Row[] => [row, ...(isUnfolded(row) ? specialtiesOf(row).flatMap(unfold) : [])];
  const specialties = new Set(rows.flatMap(specialtiesOf));

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus */}
      <div className="matrix" tabIndex={0}>
        <table aria-label={label} onKeyDown={moveByArrows}>
          <thead>
            <tr>
              <th scope="col">{rulesText.role}</th>
              <th scope="col">{rulesText.ceiling}</th>
              {segments.map((segment) => (
                <th key={segment.name} scope="col">
                  {segment.label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows
              .filter((row) => !specialties.has(row))
              .flatMap(unfold)
              .map((row) => {
                const { name } = row.role;
                const shared = { row, old: baseline.find(({ role }) => role.name === name), differsNote };
                return (
                  <tr key={name}>
                    <RoleHeader
                      row={row}
                      nested={specialties.has(row)}
                      specialties={specialtiesOf(row).length}
                      unfolded={isUnfolded(row)}
                      onToggle={() => setToggled({ ...toggled, [name]: !isUnfolded(row) })}
                    />
                    <CeilingCell {...shared} onOpen={onOpen && (() => onOpen(name))} />
                    {segments.map((segment) => (
                      <ActionsCell
                        key={segment.name}
                        {...shared}
                        segment={segment}
                        asRestrictions={asRestrictions}
                        onOpen={onOpen && (() => onOpen(name, segment.name))}
                      />
                    ))}
                  </tr>
                );
              })}
          </tbody>
        </table>
      </div>
      <Legend asRestrictions={asRestrictions} differsNote={differsNote} />
    </>
  );
}

interface HeaderProps {
  row: Row;
  nested: boolean;
  specialties: number;
  unfolded: boolean;
  onToggle(): void;
}

function RoleHeader({ row, nested, specialties, unfolded, onToggle }: HeaderProps) {
  const counted = rulesText.specialties(specialties);
  return (
    <th scope="row" data-nested={nested || undefined}>
      {row.role.label}
      {nested && <small>{row.edited ? rulesText.ownRow : rulesText.follows}</small>}
      {row.role.name === PATIENT_ROLE && <small>{rulesText.ownRecords}</small>}
      {specialties > 0 && (
        <button
          type="button"
          aria-label={rulesText.specialtiesOf(counted, row.role.label)}
          aria-expanded={unfolded}
          onClick={onToggle}
        >
          {unfolded ? <ChevronDown aria-hidden /> : <ChevronRight aria-hidden />}
          {counted}
        </button>
      )}
    </th>
  );
}
