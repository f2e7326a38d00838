import { OtherSite } from "../account/OtherSite";
import type { Session } from "../account/useSession";
import { demo, type Persona } from "../api/auth";
import { useNow } from "../api/clock";
import { asApiError } from "../api/http";
import { changes } from "../api/signals";
import { MenuButton } from "../components/MenuButton";
import { toast } from "../components/Toasts";
import { DAY, dotted, formatLength, formatMoment, HOUR } from "../text/format";
import { text } from "../text/strings";

const skips = [HOUR, DAY, 2 * DAY, 7 * DAY].map((length) => ({
  id: String(length),
  label: formatLength(length),
  choose: () =>
    demo.skipAhead(length / 1000).then(changes.emit, (failure) => toast(asApiError(failure).message)),
}));

export function DemoBar({ personas, session }: { personas: Persona[]; session: Session }) {
  const now = useNow();
  const [here, other] = session.demo?.sites ?? [];
  const people = personas.map((persona) => ({
    id: persona.id,
    label: persona.name,
    detail: persona.description,
    choose: () => session.switchWith(() => demo.signIn(persona.id)),
  }));

  return (
    <div className="demo-bar">
      <strong>{dotted(text.demo.label, here?.name)}</strong>
      <time>{formatMoment(now)}</time>
      <MenuButton entries={people}>{text.demo.switchPerson}</MenuButton>
      <MenuButton entries={skips}>{text.demo.skipAhead}</MenuButton>
      {other && <OtherSite {...other} />}
    </div>
  );
}
