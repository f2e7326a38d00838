import { useNow } from "../../api/clock";
import type { Grant } from "../../api/types";
import { granteeDetail, granteeName, stateTones } from "../../sharing/wording";
import { formatTimeLeft } from "../../text/format";
import { text } from "../../text/strings";
import { show, useView } from "../view";
import { NodeTile } from "./NodeTiles";

/** The label on a grant's edge. */
export function GrantTile({ grant }: { grant: Grant }) {
  const view = useView();
  const now = useNow();
  return (
    <button
      type="button"
      className="grant-label"
      data-tone={stateTones[grant.state]}
      aria-current={view.grant === grant.id}
      onClick={() => show({ focus: view.focus, grant: grant.id })}
    >
      <strong>{text.grants.states[grant.state]}</strong>
      <span>{formatTimeLeft(grant.until, now)}</span>
      <span className="visually-hidden">{text.workspace.grantFor(granteeName(grant))}</span>
    </button>
  );
}

export function GranteeTile({ grant }: { grant: Grant }) {
  if (!grant.grantee) return <div className="tile">{granteeName(grant)}</div>;
  return <NodeTile node={grant.grantee} detail={granteeDetail(grant)} />;
}
