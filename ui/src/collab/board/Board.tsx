import "./board.css";
import { SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import {
  type BoardFragment,
  CancelCollaborationDocument,
  CollaborationBoardDocument,
  type CollaborationBoardQuery,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { Sheet, SheetForm } from "../../components/Sheet";
import { useGrowingList } from "../../components/ShowMore";
import { toast } from "../../components/Toasts";
import { useRoute } from "../../route";
import { useViewer } from "../../shell/viewer";
import { collabText } from "../../text/collab";
import { dotted, formatMoment } from "../../text/format";
import { namePatient } from "../patient";
import { CollaborationBadge, isFinal } from "../states";
import { Playback } from "./Playback";
import { Duties, Stages } from "./Stages";
import { Team } from "./Team";

const words = collabText.board;

export type Followed = NonNullable<CollaborationBoardQuery["collaboration"]>;

interface Props {
  heading: "h1" | "h2";
  /** What staff can do in it. */
  work?(collaboration: Followed, growCharts: () => void): ReactNode;
  /** Stays through a refresh that fails, or that takes the collaboration away. */
  sheet?(collaboration: Followed | null | undefined): ReactNode;
  memberTools?(collaboration: Followed, member: Followed["members"][number]): ReactNode;
}

/** The collaboration that the address names. */
export function Board({ heading: Heading, work, sheet, memberTools }: Props) {
  const id = useRoute().params.get("id") ?? "";
  const { first, grow } = useGrowingList(20);
  const live = useQuery(CollaborationBoardDocument, { id, first });
  const { person } = useViewer();
  return (
    <>
      <Loaded live={live}>
        {({ collaboration: shown }) =>
          shown ? (
            <div key={shown.id} className="board">
              <div className="board-heading">
                <div className="stack tight">
                  <div className="row">
                    <Heading>{shown.name}</Heading>
                    <CollaborationBadge state={shown.state} />
                  </div>
                  {shown.patient ? (
                    shown.patient.id !== person?.id && <strong>{namePatient(shown.patient)}</strong>
                  ) : (
                    <p className="muted">{words.unnamed}</p>
                  )}
                  <p className="muted small">{describeTimes(shown)}</p>
                </div>
                {shown.cancellable && <Cancel id={shown.id} />}
              </div>
              {work?.(shown, grow)}
              {isFinal(shown.state) ? <Playback collaboration={shown} /> : <Stages collaboration={shown} />}
              {shown.duties.length > 0 && (
                <Section title={words.wholeDuties}>
                  <Duties duties={shown.duties} />
                </Section>
              )}
              <Team collaboration={shown} tools={(member) => memberTools?.(shown, member)} />
            </div>
          ) : (
            <Empty icon={SearchX} title={words.gone} hint={words.goneHint} />
          )
        }
      </Loaded>
      {sheet?.(live.data?.collaboration)}
    </>
  );
}

function describeTimes({ initiator, started, state, ended, until }: BoardFragment): string {
  return dotted(
    words.startedBy(initiator.name, formatMoment(started)),
    isFinal(state) ? ended && words.ended(formatMoment(ended)) : words.endsBy(formatMoment(until)),
  );
}

function Cancel({ id }: { id: string }) {
  const [asking, setAsking] = useState(false);
  const { open, title, body, confirm, done } = collabText.cancel;
  const cancel = () =>
    mutate(CancelCollaborationDocument, { id }).then(({ cancelCollaboration }) =>
      toast(done(cancelCollaboration.state)),
    );
  return (
    <>
      <Button small onPress={() => setAsking(true)}>
        {open}
      </Button>
      {asking && (
        <Sheet title={title} onClose={() => setAsking(false)}>
          <SheetForm danger ready confirm={confirm} dismiss={collabText.cancel.keep} onSubmit={cancel}>
            <p>{body}</p>
          </SheetForm>
        </Sheet>
      )}
    </>
  );
}
