import { CircleCheck } from "lucide-react";
import type { BoardFragment, BoardStepFragment } from "../../api/generated";
import { useAction } from "../../api/useAction";
import { Button } from "../../components/Button";
import { Problem } from "../../components/Feedback";
import { toast } from "../../components/Toasts";
import { useViewer } from "../../shell/viewer";
import { collabText } from "../../text/collab";
import { capitalise, formatList } from "../../text/format";
import { adds, isOnRecords } from "../actions";
import { act, type Chosen, type Permission } from "./deeds";

const words = collabText.part;

const needsSheet = ({ action }: Permission) => adds(action) || isOnRecords(action);

/** Where a permission stands, with each member named as the board names them. */
export function standingOf(permission: Permission, { team }: BoardStepFragment): string {
  const { usedBy, waivedBy, waivable, usable, required } = permission;
  const nameOf = ({ id, name }: Permission["usedBy"][number]) =>
    team.find(({ member }) => member.person.id === id)?.member.name ?? name;
  if (usedBy.length > 0) return words.doneBy(formatList(usedBy.map(nameOf)));
  if (waivedBy) return words.waivedBy(nameOf(waivedBy));
  if (!usable) return waivable ? words.noRecord : words.unusable;
  return required ? words.required : words.optional;
}

interface Props {
  collaboration: BoardFragment;
  step: BoardStepFragment;
  /** Opens the sheet of a permission that is on records, or adds one. */
  onOpen(chosen: Chosen): void;
}

export function Acts({ collaboration, step, onOpen }: Props) {
  const { person } = useViewer();
  const { run, busy, error } = useAction();
  const seat = collaboration.members.find((member) => member.person.id === person?.id)?.seat.key ?? "";
  // Signing off exercises "done".
  const mine = step.permissions.filter(
    ({ action, seats }) => action !== "done" && (seats.length === 0 || seats.includes(seat)),
  );
  if (mine.length === 0) return null;

  function press(permission: Permission) {
    const chosen = { collaboration: collaboration.id, step: step.key, permission };
    if (needsSheet(permission)) onOpen(chosen);
    else void run(async () => toast(await act(chosen, {}, words.wasNoted)));
  }

  return (
    <section className="stack tight" aria-label={words.actions}>
      <h3>{words.actions}</h3>
      <ul className="step-acts">
        {mine.map((permission) => (
          <li key={permission.key} data-met={permission.usedBy.length > 0 || undefined}>
            <Button
              icon={permission.usedBy.length > 0 ? CircleCheck : undefined}
              isDisabled={!permission.usable && !permission.waivable && !permission.waivedBy}
              busy={busy}
              onPress={() => press(permission)}
            >
              {capitalise(permission.summary)}
            </Button>
            <span className="muted">{standingOf(permission, step)}</span>
          </li>
        ))}
      </ul>
      <Problem error={error} />
      {mine.some((permission) => !needsSheet(permission)) && <p className="muted small">{words.noted}</p>}
    </section>
  );
}
