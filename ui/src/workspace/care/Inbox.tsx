import { useId, useState } from "react";
import {
  type InboxCaseFragment,
  type RunningEmergencyFragment,
  SettleInboxCaseDocument,
  StaffInboxDocument,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useAction } from "../../api/useAction";
import { useQuery } from "../../api/useLive";
import { MyDuties } from "../../collab/MyDuties";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Loaded, Problem } from "../../components/Feedback";
import { TextArea } from "../../components/Fields";
import { Notices } from "../../components/Notices";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { toast } from "../../components/Toasts";
import { navigate } from "../../route";
import { reviewKinds, routeToPage } from "../../shell/pages";
import { useViewer } from "../../shell/viewer";
import type { CaseWords } from "../../text/care";
import { formatMoment } from "../../text/format";
import { text } from "../../text/workspace";
import { worksWithRecords } from "../abilities";
import { useStartTask } from "../tasks";
import { EndEmergencySheet } from "./EndEmergencySheet";
import { LONGEST_REASON } from "./fields";
import { OwnRequests, OwnWitnessQuestions } from "./OwnQuestions";

export function Inbox() {
  const { first, grow } = useGrowingList(10);
  const live = useQuery(StaffInboxDocument, { first });
  const viewer = useViewer();
  // Kept here, since a card leaves the list once it is answered.
  const [unjustified, setUnjustified] = useState<RunningEmergencyFragment>();
  return (
    <>
      {worksWithRecords(viewer) && <MyDuties />}
      <Section title={text.inbox.cases}>
        <Loaded live={live}>
          {({ cases }) => (
            <>
              {cases.totalCount === 0 && <p className="muted">{text.inbox.noCases}</p>}
              {cases.nodes.map((waiting) =>
                waiting.kind === "MISFILED" ? (
                  <MisfiledCard key={waiting.id} summary={waiting.summary} />
                ) : (
                  <CaseCard
                    key={waiting.id}
                    waiting={waiting}
                    words={text.inbox.kinds[waiting.kind]}
                    onUnjustified={setUnjustified}
                  />
                ),
              )}
              <ShowMore page={cases} onPress={grow} />
            </>
          )}
        </Loaded>
      </Section>
      {worksWithRecords(viewer) && (
        <>
          <OwnWitnessQuestions />
          <OwnRequests />
        </>
      )}
      {!viewer.operator && <Notices />}
      {unjustified && (
        <EndEmergencySheet emergency={unjustified} whose="others" onClose={() => setUnjustified(undefined)} />
      )}
    </>
  );
}

/** It is not settled here, since the decision needs the list of what would change. */
function MisfiledCard({ summary }: { summary: string }) {
  const titleId = useId();
  return (
    <article className="card stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{text.inbox.misfiled.title}</h3>
      <p>{summary}</p>
      <div className="actions">
        <Button small look="primary" onPress={() => navigate(routeToPage("reviews"))}>
          {text.inbox.misfiled.open}
        </Button>
      </div>
    </article>
  );
}

interface CardProps {
  waiting: InboxCaseFragment;
  words: CaseWords;
  /** Follows the finding that an emergency which still runs is not justified. */
  onUnjustified(emergency: RunningEmergencyFragment): void;
}

function CaseCard({ waiting, words, onUnjustified }: CardProps) {
  const { id, kind, summary, reason, until } = waiting;
  const [note, setNote] = useState("");
  const { run, busy, error } = useAction();
  const start = useStartTask();
  const titleId = useId();

  // Staff of a partner site have no inbox here.
  const canTell = kind === "ACCESS_REQUEST" && !waiting.opener?.partner;

  const settle = (accept: boolean, tellOpener = false) =>
    run(async () => {
      const answer = { id, accept, note: note.trim() || undefined, tellOpener };
      const { state, runningEmergency } = (await mutate(SettleInboxCaseDocument, answer)).settleCase;
      toast(tellOpener ? text.inbox.told : text.inbox.answered);
      if (state === "REJECTED" && runningEmergency) onUnjustified(runningEmergency);
    });

  return (
    <article className="card stack" aria-labelledby={titleId}>
      <h3 id={titleId}>{words.title}</h3>
      <p>{summary}</p>
      {words.follows && <p className="muted">{words.follows}</p>}
      <Facts>
        <Fact label={text.inbox.reason}>{reason}</Fact>
        <Fact label={text.inbox.lapses}>{until && formatMoment(until)}</Fact>
      </Facts>
      {reviewKinds.includes(kind) && (
        <TextArea label={text.inbox.note} maxLength={LONGEST_REASON} value={note} onChange={setNote} />
      )}
      {canTell && <p className="muted small">{text.inbox.turnDownHint}</p>}
      <Problem error={error} />
      <div className={canTell ? "stack tight" : "actions"}>
        {canTell && (
          <Button small busy={busy} onPress={() => settle(false, true)}>
            {text.inbox.turnDownOpenly}
          </Button>
        )}
        <Button small busy={busy} onPress={() => settle(false)}>
          {words.reject}
        </Button>
        <Button
          small
          look="primary"
          busy={busy}
          onPress={() =>
            kind === "ACCESS_REQUEST" ? start({ type: "answer", asked: waiting }) : settle(true)
          }
        >
          {words.accept}
        </Button>
      </div>
    </article>
  );
}
