import { ListChecks, Pencil, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { AdminDerivationDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Button, IconButton } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Empty, Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { rulesText } from "../../text/adminRules";
import { formatList } from "../../text/format";
import type { Row, Rules, Settings } from "./draft";
import { Grid } from "./Grid";
import { TaskSheet } from "./TaskSheet";
import { useWording } from "./useWording";

const words = rulesText.tasks;

interface Props {
  institution: string;
  rules: Rules;
  onChange(settings: Partial<Settings>): void;
  onDerive(rows: Row[]): void;
}

export function Tasks({ institution, rules, onChange, onDerive }: Props) {
  const { tasks } = rules;
  const { listRoles, listSegments } = useWording();
  // The place of the task that is open. A new one's is after the last.
  const [opened, setOpened] = useState<number>();
  const add = (
    <Button small icon={Plus} onPress={() => setOpened(tasks.length)}>
      {words.add}
    </Button>
  );

  return (
    <>
      <Section title={words.title} action={add}>
        {tasks.length === 0 && <Empty icon={ListChecks} title={words.none} hint={words.noneHint} />}
        <ul className="admin-cards">
          {tasks.map((task, place) => (
            <li key={place} className="card stack tight">
              <div className="row">
                <span className="naming">
                  <strong>{task.name}</strong>
                  <span>{task.category}</span>
                </span>
                <IconButton
                  icon={Pencil}
                  label={rulesText.edit(task.name)}
                  onPress={() => setOpened(place)}
                />
                <IconButton
                  icon={Trash2}
                  label={rulesText.remove(task.name)}
                  onPress={() => onChange({ tasks: tasks.toSpliced(place, 1) })}
                />
              </div>
              <Facts>
                <Fact label={words.roles}>{listRoles(task.roles)}</Fact>
                <Fact label={words.inputs}>{listSegments(task.inputs)}</Fact>
                <Fact label={words.outputs}>{listSegments(task.outputs)}</Fact>
              </Facts>
            </li>
          ))}
        </ul>
      </Section>
      {tasks.length > 0 && <Derivation institution={institution} rules={rules} onDerive={onDerive} />}
      {opened !== undefined && (
        <TaskSheet
          task={tasks[opened]}
          others={tasks.toSpliced(opened, 1)}
          onDone={(task) => onChange({ tasks: tasks.toSpliced(opened, 1, task) })}
          onClose={() => setOpened(undefined)}
        />
      )}
    </>
  );
}

function Derivation({ institution, rules, onDerive }: Omit<Props, "onChange">) {
  const live = useQuery(AdminDerivationDocument, { institution, tasks: rules.tasks });
  return (
    <Loaded live={live}>
      {({ deriveMatrix: { rows, overlaps } }) => (
        <>
          <Section
            title={words.derived}
            action={
              <Button small isDisabled={live.pending || rows.length === 0} onPress={() => onDerive(rows)}>
                {words.apply}
              </Button>
            }
          >
            <p className="muted">{words.derivedHint}</p>
            <Grid label={words.derived} rows={rows} baseline={rules.rows} differsNote={words.differs} />
          </Section>
          <Section title={words.overlaps}>
            {overlaps.length === 0 && <p className="muted">{words.noOverlaps}</p>}
            <ul className="admin-list">
              {overlaps.map(({ roles, tasks }) => {
                const pair = formatList(roles.map(({ label }) => label));
                return (
                  <li key={pair}>
                    <span className="naming">
                      <strong>{pair}</strong>
                      <span>{formatList(tasks)}</span>
                    </span>
                  </li>
                );
              })}
            </ul>
          </Section>
        </>
      )}
    </Loaded>
  );
}
