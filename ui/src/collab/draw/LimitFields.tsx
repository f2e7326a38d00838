import { Plus } from "lucide-react";
import { Button } from "../../components/Button";
import { Chips, Field } from "../../components/Fields";
import { optionsOf } from "../../sharing/wording";
import { labelOf, useViewer } from "../../shell/viewer";
import { drawText } from "../../text/collabDraw";
import { capitalise, dotted, formatMoment, MINUTE } from "../../text/format";
import { formatExactly } from "../states";
import type { Limits, Seat } from "./draft";
import { Fold } from "./Fold";
import { MinutesField, MomentField, wholeNumber } from "./timeFields";

const words = drawText.limits;

export const seatOptions = (seats: Seat[]) => seats.map(({ key, label }) => ({ value: key, label }));

const lengthOf = (minutes: number | null) => (minutes ? formatExactly(minutes * MINUTE) : "");

interface Props {
  limits: Limits;
  seats: Seat[];
  whole?: boolean;
  /** Whether it is for one collaboration, which can have dates. */
  dated: boolean;
  onChange(limits: Limits): void;
}

/** The four constraints, of a step or of the whole workflow. */
export function LimitFields({ limits, seats, whole, dated, onChange }: Props) {
  const set = (changed: Partial<Limits>) => onChange({ ...limits, ...changed });
  const { from, until, lifetimeMinutes, minutesToComplete } = limits;
  const number = (name: "minPeople" | "maxPeople" | "minPermissions" | "maxPermissions") => (
    <Field
      type="number"
      min={1}
      label={words[name]}
      value={limits[name] ?? ""}
      onChange={(typed) => set({ [name]: wholeNumber(typed) })}
    />
  );
  const lifetime = dotted(
    lengthOf(lifetimeMinutes),
    from && `${words.from} ${formatMoment(from)}`,
    until && `${words.until} ${formatMoment(until)}`,
  );
  const numbers = dotted(
    words.range(words.people, limits.minPeople, limits.maxPeople),
    words.range(words.permissions, limits.minPermissions, limits.maxPermissions),
  );

  return (
    <section aria-label={words.title}>
      <h3>{words.title}</h3>
      <Fold title={words.lifetime} gist={lifetime || (whole ? words.longest : words.asWhole)}>
        <MinutesField
          label={words.within}
          hint={words.withinHint}
          minutes={lifetimeMinutes}
          onChange={(minutes) => set({ lifetimeMinutes: minutes })}
        />
        {dated && (
          <>
            <MomentField
              label={words.from}
              hint={words.zoneHint(Intl.DateTimeFormat().resolvedOptions().timeZone)}
              moment={from}
              onChange={(moment) => set({ from: moment })}
            />
            <MomentField
              label={words.until}
              hint={words.datesHint}
              moment={until}
              onChange={(moment) => set({ until: moment })}
            />
          </>
        )}
      </Fold>
      <Fold title={words.time} gist={lengthOf(minutesToComplete) || words.none}>
        <MinutesField
          label={words.takes}
          hint={words.takesHint}
          minutes={minutesToComplete}
          onChange={(minutes) => set({ minutesToComplete: minutes })}
        />
      </Fold>
      <Fold title={words.numbers} gist={capitalise(numbers) || words.none}>
        <div className="field-pair">
          {number("minPeople")}
          {number("maxPeople")}
        </div>
        <p className="muted small">{whole ? words.wholePeopleHint : words.peopleHint}</p>
        <div className="field-pair">
          {number("minPermissions")}
          {number("maxPermissions")}
        </div>
      </Fold>
      <Attendance limits={limits} seats={seats} onChange={set} />
    </section>
  );
}

function Attendance({
  limits,
  seats,
  onChange,
}: Pick<Props, "limits" | "seats"> & { onChange(changed: Partial<Limits>): void }) {
  const { strict, relaxed, roles } = limits;
  const { vocabulary } = useViewer();
  const options = seatOptions(seats);
  const named = (keys: string[]) => seats.filter(({ key }) => keys.includes(key)).map(({ label }) => label);
  const offered = vocabulary.roles.filter(
    ({ name }) => roles.includes(name) || seats.some(({ role }) => role === name),
  );
  const gist = dotted(
    ...named(strict).map(words.inPerson),
    ...relaxed.map((set) => words.oneOf(named(set))),
    ...roles.map((role) => labelOf(vocabulary.roles, role)),
  );

  return (
    <Fold title={words.attendance} gist={gist || words.anyone}>
      <Chips
        label={words.strict}
        options={options}
        values={strict}
        onChange={(keys) => onChange({ strict: keys })}
      />
      <Chips
        label={words.roles}
        options={optionsOf(offered)}
        values={roles}
        onChange={(names) => onChange({ roles: names })}
      />
      {relaxed.map((set, index) => (
        <div key={index} className="stack tight start">
          <Chips
            label={words.relaxed(index + 1)}
            options={options}
            values={set}
            onChange={(keys) => onChange({ relaxed: relaxed.with(index, keys) })}
          />
          <Button look="quiet" small onPress={() => onChange({ relaxed: relaxed.toSpliced(index, 1) })}>
            {words.removeGroup(index + 1)}
          </Button>
        </div>
      ))}
      <Button look="quiet" small icon={Plus} onPress={() => onChange({ relaxed: [...relaxed, []] })}>
        {words.addGroup}
      </Button>
    </Fold>
  );
}
