import { labelOf, useViewer } from "../../shell/viewer";
import { rulesText } from "../../text/adminRules";
import { formatList } from "../../text/format";
import { describeLevel, levelOf } from "../parts/terms";
import { isSame, permittedIn, type Row, type Rules, without } from "./draft";

const words = rulesText.changes;

/** It counts only where it is the higher one. */
export const ownWardCeilingOf = ({ ceiling, ownWardCeiling }: Row) =>
  levelOf(ownWardCeiling) > levelOf(ceiling) ? ownWardCeiling : null;

function listChanges<Item>(before: Item[], after: Item[], name: (item: Item) => string): string[] {
  const [had, has] = [before.map(name), after.map(name)];
  const altered = after.filter(
    (item) => had.includes(name(item)) && !before.some((old) => isSame(old, item)),
  );
  return [
    ...without(had, has).map(words.removed),
    ...without(has, had).map(words.added),
    ...altered.map(name).map(words.altered),
  ];
}

/** Puts rules into the words of the site's vocabulary. */
export function useWording() {
  const { roles, actions, segments } = useViewer().vocabulary;

  const listRoles = (names: string[]) => formatList(names.map((name) => labelOf(roles, name) || name));
  const listSegments = (names: string[]) => formatList(names.map((name) => labelOf(segments, name)));
  const listActions = (names: string[]) =>
    formatList(actions.filter(({ name }) => names.includes(name)).map(({ label }) => label));
  const exclusion = (names: string[]) => rulesText.staffing.exclusion(listRoles(names));
  const headCount = ({ role, limit }: Rules["headCounts"][number]) =>
    rulesText.staffing.headCount(listRoles([role]), limit);

  function rowChanges(before: Row, after: Row): string[] {
    const role = after.role.label;
    const changes = segments.flatMap(({ name, label }) => {
      const [had, has] = [permittedIn(before, name), permittedIn(after, name)];
      const [gained, lost] = [listActions(without(has, had)), listActions(without(had, has))];
      return [gained && words.gains(role, gained, label), lost && words.loses(role, lost, label)];
    });
    if (after.ceiling && after.ceiling !== before.ceiling) {
      changes.push(words.ceiling(role, describeLevel(after.ceiling)));
    }
    const ownWard = ownWardCeilingOf(after);
    if (ownWard !== ownWardCeilingOf(before)) {
      changes.push(words.ownWard(role, ownWard ? describeLevel(ownWard) : rulesText.noHigher));
    }
    return changes.filter(Boolean);
  }

  /** A specialty that only follows its parent is left out. */
  function changesBetween(before: Rules, after: Rules): string[] {
    return [
      ...(before.open === after.open ? [] : [after.open ? words.open : words.closed]),
      ...after.rows.flatMap((row) => {
        const old = before.rows.find(({ role }) => role.name === row.role.name);
        return old && (old.edited || row.edited) ? rowChanges(old, row) : [];
      }),
      ...listChanges(before.tasks, after.tasks, (task) => words.task(task.name)),
      ...listChanges(before.exclusiveRoles, after.exclusiveRoles, exclusion),
      ...listChanges(before.headCounts, after.headCounts, headCount),
      ...(before.ageOfMajority === after.ageOfMajority ? [] : [words.majority(after.ageOfMajority)]),
    ];
  }

  return { listRoles, listSegments, listActions, exclusion, headCount, changesBetween };
}
