import "./collab.css";
import { CollaborationPlanDocument, type CollaborationPlanQuery } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Loaded } from "../components/Feedback";
import { labelOf, useViewer } from "../shell/viewer";
import { collabText } from "../text/collab";
import { formatList } from "../text/format";
import { isOnRecords } from "./actions";

type Planned = NonNullable<CollaborationPlanQuery["collaboration"]>["steps"][number]["permissions"][number];

/** Who would do what in each step, for the patient who is asked. */
export default function Plan({ id }: { id: string }) {
  const live = useQuery(CollaborationPlanDocument, { id });
  const { actions, segments } = useViewer().vocabulary;

  /** A label is free text, so it must not hide which records a permission opens. */
  function describe({ summary, label, action, segment, oneRecord }: Planned): string {
    if (!label || !isOnRecords(action)) return summary;
    const object = segment ? labelOf(segments, segment) : collabText.plan[oneRecord ? "oneRecord" : "chart"];
    return collabText.plan.meaning(summary, labelOf(actions, action), object);
  }

  return (
    <Loaded live={live}>
      {({ collaboration }) => (
        <ol className="collab-plan">
          {collaboration?.steps.map(({ key, name, team, permissions }) => {
            const acts = permissions.filter(({ action }) => action !== "done").map(describe);
            return (
              <li key={key}>
                <strong>{name}</strong>
                <p>{formatList(team.flatMap(({ member, replaced }) => (replaced ? [] : [member.name])))}</p>
                {acts.length > 0 && <p className="muted">{collabText.plan.may(formatList(acts))}</p>}
              </li>
            );
          })}
        </ol>
      )}
    </Loaded>
  );
}
