import { NodeToolbar, Position } from "@xyflow/react";
import type { Grant } from "../../api/types";
import { routeToBoard } from "../../collab/routes";
import { NodeLabel } from "../../components/NodeLabel";
import { navigate } from "../../route";
import { RevokeButton } from "../../sharing/GrantCard";
import { granteeDetail, granteeName, stateTones } from "../../sharing/wording";
import { formatDay, formatTimeLeft } from "../../text/format";
import { text } from "../../text/workspace";
import { ExtendButton } from "../inspector/Grants";
import { useShownTime } from "../lens/lens";
import { show, useView } from "../view";
import { NodeTile } from "./NodeTiles";

/** The label on a grant's edge. */
export function GrantTile({ grant }: { grant: Grant }) {
  const view = useView();
  const { at } = useShownTime();
  const { state, until, awaitedUntil } = grant.share;
  const lasts = grant.collaboration ? text.team.duringSteps : formatTimeLeft(until, at);
  return (
    <button
      type="button"
      className="grant-label"
      data-tone={stateTones[state]}
      aria-current={view.grant === grant.id}
      onClick={() => show({ focus: view.focus, grant: grant.id })}
    >
      <strong>{text.grants.states[state]}</strong>
      <span>{state === "EXPIRED" ? formatDay(until) : lasts}</span>
      {awaitedUntil && <span>{text.grants.extensionAsked}</span>}
      <span className="visually-hidden">{text.workspace.grantFor(granteeName(grant))}</span>
    </button>
  );
}

/** Appears at the label of the selected grant. */
export function GrantToolbar({ grant }: { grant: Grant }) {
  if (useView().grant !== grant.id) return null;
  return (
    <NodeToolbar isVisible position={Position.Bottom} offset={6} className="grant-toolbar nopan">
      <ExtendButton grant={grant} />
      <RevokeButton grant={grant} />
    </NodeToolbar>
  );
}

export function GranteeTile({ grant }: { grant: Grant }) {
  if (grant.collaboration) {
    const { id, name } = grant.collaboration;
    return (
      <button type="button" className="tile" data-kind="TEAM" onClick={() => navigate(routeToBoard(id))}>
        <NodeLabel node={{ id, name, kind: "TEAM", description: granteeDetail(grant) }} />
      </button>
    );
  }
  if (!grant.grantee) return <div className="tile">{granteeName(grant)}</div>;
  return <NodeTile node={grant.grantee} detail={granteeDetail(grant)} />;
}
