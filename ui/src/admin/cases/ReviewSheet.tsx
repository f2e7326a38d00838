import { AdminCaseGrantDocument, type RunningEmergencyFragment } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Fact, Facts } from "../../components/Facts";
import { Loaded } from "../../components/Feedback";
import { PurposeFact, RecordsFact } from "../../sharing/GrantFacts";
import { routeToPage } from "../../shell/pages";
import { reviewsText } from "../../text/admin";
import { formatMoment } from "../../text/format";
import { text } from "../../text/strings";
import { type Case, statesOf } from "./CaseList";
import { EmergencyLooks } from "./EmergencyLooks";
import { VerdictSheet } from "./VerdictSheet";

interface Props {
  item: Case;
  /** Follows the finding that an emergency which still runs is not justified. */
  onUnjustified(emergency: RunningEmergencyFragment): void;
  onClose(): void;
}

export function ReviewSheet({ item, onUnjustified, onClose }: Props) {
  const imported = item.kind === "IMPORTED_CONSENT";
  const words = imported ? { ...reviewsText, ...reviewsText.imported } : reviewsText;
  return (
    <VerdictSheet
      item={item}
      words={words}
      look="segments"
      labelOf={(verdict) => statesOf(item.kind)[verdict]}
      savedAs={() => words.saved}
      onSettled={({ state, runningEmergency }) =>
        state === "REJECTED" && runningEmergency && onUnjustified(runningEmergency)
      }
      onClose={onClose}
    >
      {imported ? (
        item.settleable && <WhatToDo patient={item.person?.id} />
      ) : item.emergencyUntil ? (
        <EmergencyLooks item={item} until={item.emergencyUntil} />
      ) : (
        <WhatWasShared id={item.id} />
      )}
    </VerdictSheet>
  );
}

function WhatToDo({ patient }: { patient: string | undefined }) {
  const words = reviewsText.imported;
  return (
    <div className="stack tight">
      <h3>{words.title}</h3>
      <p>{words.steps}</p>
      <div className="admin-buttons">
        <a className="button" data-look="plain" data-small href={routeToPage("patients", { patient })}>
          {words.openPatient}
        </a>
      </div>
    </div>
  );
}

function WhatWasShared({ id }: { id: string }) {
  return (
    <div className="stack tight">
      <h3>{reviewsText.shared}</h3>
      <Loaded live={useQuery(AdminCaseGrantDocument, { id })}>
        {({ case: found }) =>
          found?.grant ? (
            <Facts>
              <RecordsFact records={found.grant.records.flatMap(({ record }) => record ?? [])} />
              <PurposeFact grant={found.grant} />
              <Fact label={text.grants.howLong} note={text.grants.states[found.grant.state]}>
                {text.time.until(formatMoment(found.grant.until))}
              </Fact>
            </Facts>
          ) : (
            <p className="muted">{reviewsText.grantHidden}</p>
          )
        }
      </Loaded>
    </div>
  );
}
