import { Sheet } from "../../components/Sheet";
import { text } from "../../text/workspace";
import type { Task } from "../tasks";
import { show, useView } from "../view";
import { AddSheet } from "./AddSheet";
import { ChangeForm } from "./ChangeForm";
import { CorrectSheet } from "./CorrectSheet";
import { LinkSentence } from "./LinkSentence";
import { LinkSheet } from "./LinkSheet";
import { StoredLinkForm } from "./StoredLinkForm";

interface Props {
  task: Task | undefined;
  /** Called once two nodes have been linked. */
  onLinked(): void;
  onClose(): void;
}

/** The sheet of a task that changes the map itself. Any other task shows nothing here. */
export function StructureSheets({ task, onLinked, onClose }: Props) {
  const { focus } = useView();
  switch (task?.type) {
    case "add":
      return <AddSheet onClose={onClose} />;
    case "link":
      return <LinkSheet {...task} onSaved={onLinked} onClose={onClose} />;
    case "correct":
      return <CorrectSheet node={task.node} onClose={onClose} />;
    case "changeLink":
      return (
        <Sheet title={text.structure.changeTitle} onClose={onClose}>
          <StoredLinkForm link={task.link} onSaved={onClose}>
            <LinkSentence link={task.link} />
          </StoredLinkForm>
        </Sheet>
      );
    case "endLink":
      return (
        <Sheet title={text.structure.endTitle} onClose={onClose}>
          <ChangeForm
            confirm={text.structure.endConfirm}
            danger
            draft={task.link.id}
            input={() => ({ endLinks: [task.link.id] })}
            onSaved={onClose}
          >
            <LinkSentence link={task.link} />
          </ChangeForm>
        </Sheet>
      );
    case "remove":
      return (
        <Sheet title={text.structure.removeTitle(task.node.name)} onClose={onClose}>
          <ChangeForm
            confirm={text.structure.remove}
            danger
            draft={task.node.id}
            input={() => ({ removeNodes: [task.node.id] })}
            onSaved={() => {
              onClose();
              show({ focus: focus === task.node.id ? undefined : focus });
            }}
          >
            <p>{text.structure.removeHint}</p>
          </ChangeForm>
        </Sheet>
      );
    default:
      return null;
  }
}
