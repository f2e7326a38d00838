import { Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { Button, IconButton } from "../../components/Button";
import { Chips, Field, Select } from "../../components/Fields";
import { Section } from "../../components/Section";
import { useViewer } from "../../shell/viewer";
import { rulesText } from "../../text/adminRules";
import { FormSheet } from "../parts/FormSheet";
import { termOptions } from "../parts/terms";
import { type Rules, type Settings, sameMembers } from "./draft";
import { useWording } from "./useWording";

const words = rulesText.staffing;
const [YOUNGEST, OLDEST] = [12, 25];
const ages = Array.from({ length: OLDEST - YOUNGEST + 1 }, (_, years) => ({
  value: String(YOUNGEST + years),
  label: words.years(YOUNGEST + years),
}));

interface Props {
  rules: Rules;
  onChange(settings: Partial<Settings>): void;
}

export function Staffing({ rules, onChange }: Props) {
  const { exclusiveRoles, headCounts } = rules;
  const { exclusion, headCount } = useWording();
  const [adding, setAdding] = useState<"set" | "limit">();
  const sheet = { rules, onChange, onClose: () => setAdding(undefined) };

  return (
    <div className="admin-narrow">
      <RuleList
        title={words.exclusive}
        hint={words.exclusiveHint}
        add={words.addExclusive}
        rules={exclusiveRoles.map(exclusion)}
        onAdd={() => setAdding("set")}
        onRemove={(place) => onChange({ exclusiveRoles: exclusiveRoles.toSpliced(place, 1) })}
      />
      <RuleList
        title={words.headCounts}
        hint={words.headCountsHint}
        add={words.addHeadCount}
        rules={headCounts.map(headCount)}
        onAdd={() => setAdding("limit")}
        onRemove={(place) => onChange({ headCounts: headCounts.toSpliced(place, 1) })}
      />
      <Section title={words.majority}>
        <Select
          label={words.majorityLabel}
          options={ages}
          value={String(rules.ageOfMajority)}
          onChange={(age) => onChange({ ageOfMajority: Number(age) })}
        />
      </Section>
      {adding === "set" && <ExclusionSheet {...sheet} />}
      {adding === "limit" && <HeadCountSheet {...sheet} />}
    </div>
  );
}

interface ListProps {
  title: string;
  hint: string;
  add: string;
  rules: string[];
  onAdd(): void;
  onRemove(place: number): void;
}

function RuleList({ title, hint, add, rules, onAdd, onRemove }: ListProps) {
  const action = (
    <Button small icon={Plus} onPress={onAdd}>
      {add}
    </Button>
  );
  return (
    <Section title={title} action={action}>
      <p className="muted">{hint}</p>
      <ul className="admin-list">
        {rules.map((rule, place) => (
          <li key={rule}>
            <span className="naming">{rule}</span>
            <IconButton icon={Trash2} label={rulesText.remove(rule)} onPress={() => onRemove(place)} />
          </li>
        ))}
      </ul>
    </Section>
  );
}

function ExclusionSheet({ rules, onChange, onClose }: Props & { onClose(): void }) {
  const roles = termOptions(useViewer().vocabulary.roles);
  const [chosen, setChosen] = useState<string[]>([]);
  const others = rules.exclusiveRoles.filter((set) => !sameMembers(set, chosen));
  return (
    <FormSheet
      title={words.exclusive}
      confirm={rulesText.add}
      ready={chosen.length > 1}
      onSubmit={() => onChange({ exclusiveRoles: [...others, chosen] })}
      onClose={onClose}
    >
      <Chips label={words.pickTwo} options={roles} values={chosen} onChange={setChosen} />
    </FormSheet>
  );
}

function HeadCountSheet({ rules, onChange, onClose }: Props & { onClose(): void }) {
  const roles = termOptions(useViewer().vocabulary.roles);
  const [role, setRole] = useState(roles[0]?.value ?? "");
  const [limit, setLimit] = useState("");
  const others = rules.headCounts.filter((count) => count.role !== role);
  return (
    <FormSheet
      title={words.addHeadCount}
      confirm={rulesText.add}
      ready={/^\d{1,6}$/.test(limit)}
      onSubmit={() => onChange({ headCounts: [...others, { role, limit: Number(limit) }] })}
      onClose={onClose}
    >
      <div className="field-pair">
        <Select label={rulesText.role} options={roles} value={role} onChange={setRole} />
        <Field label={words.limit} type="number" min={0} value={limit} onChange={setLimit} />
      </div>
    </FormSheet>
  );
}
