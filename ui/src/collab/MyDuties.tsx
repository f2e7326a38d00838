import "./collab.css";
import { useNow } from "../api/clock";
import { MyDutiesDocument } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Loaded } from "../components/Feedback";
import { Section } from "../components/Section";
import { ShowMore, useGrowingList } from "../components/ShowMore";
import { collabText } from "../text/collab";
import { dotted } from "../text/format";
import { text } from "../text/strings";
import { namePatient } from "./patient";
import { routeToBoard } from "./routes";
import { formatExactly, StepBadge } from "./states";

const words = collabText.duties;

export function MyDuties() {
  const { first, grow } = useGrowingList(10);
  const live = useQuery(MyDutiesDocument, { first });
  const now = useNow();
  return (
    <Section title={words.title}>
      <Loaded live={live}>
        {({ mySteps }) => (
          <>
            {mySteps.totalCount === 0 && <p className="muted">{words.none}</p>}
            {mySteps.nodes.map(({ key, name, state, deadline, me, collaboration }) => (
              <a
                key={`${collaboration.id} ${key}`}
                className="card row collab-link"
                href={routeToBoard(collaboration.id)}
              >
                <span className="naming">
                  <strong>{words.in(name, collaboration.name)}</strong>
                  <span>
                    {dotted(
                      collaboration.patient && namePatient(collaboration.patient),
                      me?.reading
                        ? words.toSignOff
                        : me?.signedOff
                          ? collabText.board.signedOff
                          : me?.joined
                            ? ""
                            : words.toJoin,
                      text.time.left(formatExactly(Date.parse(deadline) - now)),
                    )}
                  </span>
                </span>
                <StepBadge state={state} />
              </a>
            ))}
            <ShowMore page={mySteps} onPress={grow} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
