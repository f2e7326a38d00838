import { useState } from "react";
import { Chips, Field } from "../../components/Fields";
import { useViewer } from "../../shell/viewer";
import { rulesText } from "../../text/adminRules";
import { FormSheet } from "../parts/FormSheet";
import { termOptions } from "../parts/terms";
import type { Task } from "./draft";

const words = rulesText.tasks;
const blank: Task = { name: "", category: null, roles: [], inputs: [], outputs: [] };

interface Props {
  task: Task | undefined;
  others: Task[];
  onDone(task: Task): void;
  onClose(): void;
}

export function TaskSheet({ task: original, others, onDone, onClose }: Props) {
  const [task, setTask] = useState(original ?? blank);
  const roles = termOptions(useViewer().vocabulary.roles);
  const segments = termOptions(useViewer().vocabulary.segments);
  const name = task.name.trim();
  const taken = name !== original?.name && others.some((other) => other.name === name);

  return (
    <FormSheet
      title={original ? words.edit : words.add}
      confirm={rulesText.done}
      ready={name !== "" && !taken && task.roles.length > 0}
      onSubmit={() => onDone({ ...task, name, category: task.category?.trim() || null })}
      onClose={onClose}
    >
      <Field
        label={words.name}
        hint={taken ? words.taken : undefined}
        aria-invalid={taken}
        value={task.name}
        onChange={(typed) => setTask({ ...task, name: typed })}
      />
      <Field
        label={words.category}
        hint={words.categoryHint}
        value={task.category ?? ""}
        onChange={(category) => setTask({ ...task, category })}
      />
      {(["roles", "inputs", "outputs"] as const).map((part) => (
        <Chips
          key={part}
          label={words[part]}
          options={part === "roles" ? roles : segments}
          values={task[part]}
          onChange={(chosen) => setTask({ ...task, [part]: chosen })}
        />
      ))}
    </FormSheet>
  );
}
