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
import {
  describeAwaited,
  describePeriod,
  granteeDetail,
  granteeKind,
  granteeName,
  isOver,
  isWholeTeam,
  stateTones,
} from "./wording";

function StateBadge({ state }: { state: GrantState }) {
  return (
    <span className="badge" data-tone={stateTones[state]}>
      {text.grants.states[state]}
    </span>
  );
}

/** A record has a badge where its state or its end is not the share's. */
function listRecords(share: Grant["share"]) {
  return share.records.flatMap(({ record, state, until }) => {
    const endsEarlier = !isOver(state) && until !== share.until;
    const badge = (
      <>
        {state !== share.state && <StateBadge state={state} />}{" "}
        {endsEarlier && <span className="badge">{text.time.until(formatMoment(until))}</span>}
      </>
    );
    return record ? [{ ...record, badge }] : [];
  });
}

/** Shows the whole share that a grant is part of. The children are further things to say of it, or to do with it. */
export function GrantCard({ grant, children }: { grant: Grant; children?: ReactNode }) {
  const { share } = grant;
  const { person } = useViewer();
  const now = useNow();
  const titleId = useId();
  const left = formatTimeLeft(share.until, now);
  const witnessed = share.records.find(
    ({ state, witnessedUntil }) => state === "ACTIVE" && witnessedUntil,
  )?.witnessedUntil;
  const period = describePeriod(share.state === "SCHEDULED" ? grant.from : undefined, share.until);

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
        <RecordsFact records={listRecords(share)} />
        <GrantorFact label={text.grants.by} grant={grant} />
        <PurposeFact grant={grant} />
        <Fact label={text.grants.howLong} note={period}>
          {!isOver(share.state) && (grant.collaboration ? text.team.atMost(left) : left)}
        </Fact>
        <Fact label={text.grants.consent} note={witnessed && text.time.until(formatMoment(witnessed))}>
          {witnessed && text.grants.witnessed}
        </Fact>
      </Facts>
      {share.awaitedUntil && (
        <p className="callout" data-tone="wait">
          {describeAwaited(share)}
        </p>
      )}
      {grant.collaboration && <BoardLink id={grant.collaboration.id} />}
      <div className="row spread">
        <StateBadge state={share.state} />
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
      {grant.share.revocable && (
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
  const { revokesOnlyOwn } = grant.share;
  const words = revokesOnlyOwn ? text.grants.onlyOwn : text.grants;
  const allEnds = isWholeTeam(grant)
    ? text.team.revokeAll
    : text.grants.confirmBody(grant.collaboration ? granteeDetail(grant) : granteeName(grant));

  async function revoke() {
    const { revokeGrant } = await mutate(RevokeGrantDocument, { id: grant.id });
    toast(revokeGrant.share.remainingAccess.summary);
    onClose();
  }

  return (
    <Sheet title={words.confirmTitle} onClose={onClose}>
      <p>{revokesOnlyOwn ? text.grants.onlyOwn.body : allEnds}</p>
      <Problem error={error} />
      <SheetActions>
        <Button look="danger" busy={busy} onPress={() => run(revoke)}>
          {words.confirm}
        </Button>
      </SheetActions>
    </Sheet>
  );
}
