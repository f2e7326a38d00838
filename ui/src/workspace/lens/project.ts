import type { GrantState } from "../../api/generated";
import type { Grant } from "../../api/types";
import { granteeKind } from "../../sharing/wording";
import type { Scene } from "../scene";

/** The relation that stands for grants in a filter. */
export const GRANTS = "grantedAccess";

type Sort = { kind: string; relation?: string };

export const matches = (names: string[], { kind, relation }: Sort) =>
  names.includes(kind) || names.includes(relation ?? "");

export const sortOfGrant = (grant: Grant): Sort => ({ kind: granteeKind(grant) ?? "", relation: GRANTS });

export function withoutHidden(scene: Scene, hide: string[]): Scene {
  return {
    ...scene,
    groups: scene.groups.filter((group) => !matches(hide, group)),
    grants: scene.grants.filter((grant) => !matches(hide, sortOfGrant(grant))),
    rest: scene.rest.filter((outskirt) => !matches(hide, outskirt)),
  };
}

export const endsBy = (until: string | null | undefined, at: number) => !!until && Date.parse(until) <= at;

function grantAt(grant: Grant, at: number): Grant {
  const { share } = grant;
  const started = !grant.schedule && Date.parse(grant.from) <= at;
  const later = (state: GrantState, until: string): GrantState => {
    if (endsBy(until, at)) return "EXPIRED";
    return state === "SCHEDULED" && started ? "ACTIVE" : state;
  };
  const records = share.records.map((item) => ({
    ...item,
    state:
      item.state === "ACTIVE" && endsBy(item.witnessedUntil, at) && !endsBy(item.until, at)
        ? "AWAITING_PATIENT"
        : later(item.state, item.until),
  }));
  const stillActive = records.some(({ state }) => state === "ACTIVE");
  const state = later(share.state, share.until);
  return {
    ...grant,
    share: { ...share, records, state: state === "ACTIVE" && !stillActive ? "AWAITING_PATIENT" : state },
  };
}

/** The scene at a later instant, if nobody changes anything until then. */
export const projected = (scene: Scene, at: number): Scene => ({
  ...scene,
  grants: scene.grants.map((grant) => grantAt(grant, at)),
});

export function countEnded({ grants, groups }: Scene, at: number): number {
  const links = groups.flatMap((group) => [...group.ends.values()]);
  return [...grants.map((grant) => grant.share.until), ...links].filter((until) => endsBy(until, at)).length;
}
