import { Info } from "lucide-react";
import { deathText } from "../text/death";
import { formatStatedDay } from "../text/format";

/** Says that a patient has died, and nothing of one who is alive. */
export function DeathNote({ person }: { person: { deceased: boolean; died: string | null } }) {
  if (!person.deceased) return null;
  return (
    <div className="callout" data-tone="neutral">
      <Info aria-hidden />
      <div>
        <strong>{person.died ? deathText.on(formatStatedDay(person.died)) : deathText.undated}</strong>
        <p>{deathText.follows}</p>
      </div>
    </div>
  );
}
