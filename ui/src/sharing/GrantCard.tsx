import { type ReactNode, useId, useState } from "react";
import { useNow } from "../api/clock";
import { type GrantState, RevokeGrantDocument } from "../api/generated";
import { mutate } from "../api/graphql";
import type { Grant } from "../api/types";
import { useAction } from "../api/useAction";
import { BoardLink } from "../collab/BoardLink";
import { Button } from "../components/Button";
import { Fact, Facts } from "../components/Facts";
import { Problem } from "../components/Feedback";
import { KindIcon } from "../components/KindIcon";
import { NodeMark } from "../components/NodeLabel";
import { Sheet, SheetActions } from "../components/Sheet";
import { toast } from "../components/Toasts";
import { useViewer } from "../shell/viewer";
import { formatMoment, formatTimeLeft } from "../text/format";
import { text } from "../text/strings";
import { GrantorFact, PurposeFact, RecordsFact } from "./GrantFacts";
import { granteeDetail, granteeKind, granteeName, isOver, isWholeTeam, stateTones } from "./wording";

function StateBadge({ state }: { state: GrantState }) {
  return (
    <span className="badge" data-tone={stateTones[state]}>
      {text.grants.states[state]}
    </span>
  );
}

function listRecords(grant: Grant) {
  return grant.records.flatMap(({ record, state }) =>
    record ? [{ ...record, badge: state !== grant.state && <StateBadge state={state} /> }] : [],
  );
}

/** The children are further things to say of the grant, or to do with it. */
export function GrantCard({ grant, children }: { grant: Grant; children?: ReactNode }) {
  const { person } = useViewer();
  const now = useNow();
  const titleId = useId();
  const until = formatMoment(grant.until);
  const left = formatTimeLeft(grant.until, now);
  const witnessed = grant.records.find(
    ({ state, witnessedUntil }) => state === "ACTIVE" && witnessedUntil,
  )?.witnessedUntil;
  const period =
    grant.state === "SCHEDULED" ? text.time.between(formatMoment(grant.from), until) : text.time.until(until);

  return (
    <article className="card grant stack" aria-labelledby={titleId}>
      <div className="row">
        <KindIcon kind={granteeKind(grant) ?? "STAFF"} />
        <div className="naming">
          <h3 id={titleId}>{granteeName(grant)}</h3>
          <span>
            <NodeMark node={grant.grantee} />
            {granteeDetail(grant)}
          </span>
        </div>
      </div>
      <Facts>
        <Fact label={text.grants.patient}>{grant.patient?.id !== person?.id && grant.patient?.name}</Fact>
        <RecordsFact records={listRecords(grant)} />
        <GrantorFact label={text.grants.by} grant={grant} />
        <PurposeFact grant={grant} />
        <Fact label={text.grants.howLong} note={period}>
          {!isOver(grant.state) && (grant.collaboration ? text.team.atMost(left) : left)}
        </Fact>
        <Fact label={text.grants.consent} note={witnessed && text.time.until(formatMoment(witnessed))}>
          {witnessed && text.grants.witnessed}
        </Fact>
      </Facts>
      {grant.collaboration && <BoardLink id={grant.collaboration.id} />}
      <div className="row spread">
        <StateBadge state={grant.state} />
        <RevokeButton grant={grant} />
      </div>
      {children}
    </article>
  );
}

export function RevokeButton({ grant }: { grant: Grant }) {
  const [confirming, setConfirming] = useState(false);
  return (
    <>
      {grant.revocable && (
        <Button small onPress={() => setConfirming(true)}>
          {text.grants.revoke}
        </Button>
      )}
      {confirming && <RevokeSheet grant={grant} onClose={() => setConfirming(false)} />}
    </>
  );
}

function RevokeSheet({ grant, onClose }: { grant: Grant; onClose(): void }) {
  const { run, busy, error } = useAction();

  async function revoke() {
    await mutate(RevokeGrantDocument, { id: grant.id });
    toast(text.grants.revoked);
    onClose();
  }

  return (
    <Sheet title={text.grants.confirmTitle} onClose={onClose}>
      <p>
        {isWholeTeam(grant)
          ? text.team.revokeAll
          : text.grants.confirmBody(grant.collaboration ? granteeDetail(grant) : granteeName(grant))}
      </p>
      <Problem error={error} />
      <SheetActions>
        <Button look="danger" busy={busy} onPress={() => run(revoke)}>
          {text.grants.confirm}
        </Button>
      </SheetActions>
    </Sheet>
  );
}
