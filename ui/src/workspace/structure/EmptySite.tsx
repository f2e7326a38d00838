import { DatabaseZap, FileUp, Plus } from "lucide-react";
import { Button } from "../../components/Button";
import { Empty } from "../../components/Feedback";
import { navigate } from "../../route";
import { routeToPage } from "../../shell/pages";
import { text } from "../../text/workspace";
import { useStartTask } from "../tasks";

/** The operator's first steps on a site that has nothing yet. */
export function EmptySite() {
  const start = useStartTask();
  return (
    <Empty icon={DatabaseZap} title={text.structure.emptySite} hint={text.structure.emptySiteHint}>
      <div className="row">
        <Button look="primary" icon={Plus} onPress={() => start({ type: "add" })}>
          {text.structure.addInstitution}
        </Button>
        <Button icon={FileUp} onPress={() => navigate(routeToPage("files"))}>
          {text.structure.importFiles}
        </Button>
      </div>
      <p className="muted small">{text.structure.importLarge}</p>
      <code>{text.structure.importCommand}</code>
    </Empty>
  );
}
