import type {
  AdminRowFragment,
  AdminRulesQuery,
  RowInput,
  RulesInput,
  Sensitivity,
} from "../../api/generated";

export type Rules = AdminRulesQuery["rules"];
export type Row = AdminRowFragment;
export type Task = Rules["tasks"][number];
export type Settings = Omit<Rules, "version" | "rows">;

export interface RowEdit {
  /** By segment and action, so that an edit can go on top of someone else's to the same cell. */
  cells?: Record<string, Record<string, boolean>>;
  ceiling?: Sensitivity;
  ownWardCeiling?: Sensitivity;
}

/** Only what was touched, to be laid over whichever version is saved. */
export interface Edits {
  settings: Partial<Settings>;
  rows: Record<string, RowEdit>;
}

export const noEdits: Edits = { settings: {}, rows: {} };

export const PATIENT_ROLE = "Patient";

export const permittedIn = (row: Row | undefined, segment: string) =>
  row?.cells.find((cell) => cell.segment === segment)?.permitted ?? [];

export const without = (items: string[], others: string[]) => items.filter((item) => !others.includes(item));

export const sameMembers = (one: string[], other: string[]) =>
  one.length === other.length && without(one, other).length === 0;

export const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

function editRow(row: Row, edit: RowEdit = {}): { row: Row; input?: RowInput } {
  const cells = row.cells.map(({ segment, permitted }) => {
    const toggles = edit.cells?.[segment] ?? {};
    const actions = new Set([...permitted, ...Object.keys(toggles)]);
    return { segment, permitted: [...actions].filter((action) => toggles[action] ?? true) };
  });
  const changed = cells.filter(
    ({ segment, permitted }) => !sameMembers(permitted, permittedIn(row, segment)),
  );
  const ceiling = edit.ceiling ?? row.ceiling;
  const ownWardCeiling = edit.ownWardCeiling ?? row.ownWardCeiling;
  if (changed.length === 0 && ceiling === row.ceiling && ownWardCeiling === row.ownWardCeiling)
    return { row };
  return {
    row: { ...row, cells, ceiling, ownWardCeiling, edited: true },
    input: {
      role: row.role.name,
      cells: changed,
      ceiling: edit.ceiling,
      ownWardCeiling: edit.ownWardCeiling,
    },
  };
}

/** The rules as they would be once saved, and the input that saves them. */
export function applyEdits(saved: Rules, edits: Edits) {
  const resolved = new Map<Row, Row>();
  // Parents come first, since the server starts a specialty's row from its parent's as it then is.
  const rows: RowInput[] = [];

  function resolve(row: Row): Row {
    const known = resolved.get(row);
    if (known) return known;
    const parent = saved.rows.find(({ role }) => role.name === row.specializes);
    const above = parent && resolve(parent);
    const follows = above && above !== parent && !row.edited;
    const start = follows ? { ...above, role: row.role, specializes: row.specializes, edited: false } : row;
    const result = editRow(start, edits.rows[row.role.name]);
    if (result.input) rows.push(result.input);
    resolved.set(row, result.row);
    return result.row;
  }

  const rules: Rules = { ...saved, ...edits.settings, rows: saved.rows.map(resolve) };
  const input: Omit<RulesInput, "institution"> = { ...edits.settings, rows };
  return { rules, input };
}

/** A setting that is back at its saved value is no edit, and must not undo a colleague's. */
export function withSettings(edits: Edits, changes: Partial<Settings>, saved: Rules): Edits {
  const differing = Object.entries({ ...edits.settings, ...changes }).filter(
    ([name, value]) => !isSame(value, saved[name as keyof Settings]),
  );
  return { ...edits, settings: Object.fromEntries(differing) };
}

export function withRow(edits: Edits, role: string, edit: RowEdit): Edits {
  return { ...edits, rows: { ...edits.rows, [role]: { ...edits.rows[role], ...edit } } };
}

export function withCell(edits: Edits, row: Row, segment: string, permitted: string[]): Edits {
  const cells = edits.rows[row.role.name]?.cells;
  const before = permittedIn(row, segment);
  const toggles = { ...cells?.[segment] };
  for (const action of without(permitted, before)) toggles[action] = true;
  for (const action of without(before, permitted)) toggles[action] = false;
  return withRow(edits, row.role.name, { cells: { ...cells, [segment]: toggles } });
}
