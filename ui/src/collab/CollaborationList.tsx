import "./collab.css";
import type { ReactNode } from "react";
import { CollaborationListDocument } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Loaded } from "../components/Feedback";
import { ShowMore, useGrowingList } from "../components/ShowMore";
import { useRoute } from "../route";
import { useViewer } from "../shell/viewer";
import { collabText } from "../text/collab";
import { dotted, formatMoment } from "../text/format";
import { namePatient } from "./patient";
import { routeToBoard } from "./routes";
import { CollaborationBadge } from "./states";

interface Props {
  patient?: string;
  current: boolean;
  empty?: ReactNode;
  /** Puts the list, if there is one, under a heading. */
  frame?(list: ReactNode): ReactNode;
}

export function CollaborationList({ patient, current, empty, frame = (list) => list }: Props) {
  const { first, grow } = useGrowingList(10);
  const live = useQuery(CollaborationListDocument, { patient, current, first });
  const actingFor = useRoute().params.get("for") ?? undefined;
  const { person } = useViewer();
  return (
    <Loaded live={live}>
      {({ collaborations }) =>
        collaborations.totalCount === 0
          ? empty
          : frame(
              <div className="stack tight">
                {collaborations.nodes.map(({ id, name, state, started, steps, patient: whose }) => (
                  <a key={id} className="card row collab-link" href={routeToBoard(id, actingFor)}>
                    <span className="naming">
                      <strong>
                        {dotted(name, whose?.id === person?.id || patient ? "" : whose && namePatient(whose))}
                      </strong>
                      <span>
                        {dotted(
                          formatMoment(started),
                          collabText.list.progress(
                            steps.filter((step) => step.state === "COMPLETED").length,
                            steps.length,
                          ),
                        )}
                      </span>
                    </span>
                    <CollaborationBadge state={state} />
                  </a>
                ))}
                <ShowMore page={collaborations} onPress={grow} />
              </div>,
            )
      }
    </Loaded>
  );
}
