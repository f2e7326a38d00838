import type { GrantMadeFragment, GrantState } from "../api/generated";
import type { Grant } from "../api/types";
import { labelOf, type Viewer } from "../shell/viewer";
import { capitalise, formatList, formatMoment, formatPosition, formatSome, nameRecord } from "../text/format";
import { text } from "../text/strings";

export const stateTones: Record<GrantState, string> = {
  ACTIVE: "good",
  AWAITING_PATIENT: "wait",
  SCHEDULED: "info",
  SUSPENDED: "neutral",
  DECLINED: "bad",
  EXPIRED: "neutral",
  REVOKED: "neutral",
};

export const isOver = (state: GrantState) =>
  state === "DECLINED" || state === "EXPIRED" || state === "REVOKED";

/** A collaboration's first grant has its id. Any other is for someone who took over a seat. */
export const isWholeTeam = (grant: Grant) => grant.id === grant.collaboration?.id;

export const membersUnder = ({ id, collaboration }: Grant) =>
  collaboration?.members.filter(({ grant }) => grant?.id === id) ?? [];

export const granteeKind = (grant: Grant) => (grant.collaboration ? "TEAM" : grant.grantee?.kind);

export function granteeName(grant: Grant): string {
  if (!grant.collaboration) return grant.grantee?.name ?? text.common.someone;
  return text.team[isWholeTeam(grant) ? "of" : "newcomer"](grant.collaboration.name);
}

/** The position that a person gets it in, or whom in a group it reaches. */
export function granteeDetail(grant: Grant): string {
  if (grant.collaboration) return formatList(membersUnder(grant).map(({ person }) => person.name));
  if (grant.granteePosition) return formatPosition(grant.granteePosition);
  return grant.audience === grant.grantee?.name ? "" : capitalise(grant.audience);
}

export const describePeriod = (from: string | null | undefined, until: string) =>
  from ? text.time.between(formatMoment(from), formatMoment(until)) : text.time.until(formatMoment(until));

/** Says that an extension waits for the patient, and for which records unless it is for all. Empty if none waits. */
export function describeAwaited({ awaitedUntil, records }: Grant["share"]): string {
  if (!awaitedUntil) return "";
  const running = records.filter(({ state }) => !isOver(state));
  const awaited = running.filter((shared) => shared.awaitedUntil);
  const names = awaited.flatMap(({ record }) => (record ? [`“${nameRecord(record)}”`] : []));
  const only = names.length === awaited.length ? formatSome(names) : text.common.records(awaited.length);
  return text.grants.extensionWaits(
    formatMoment(awaitedUntil),
    awaited.length < running.length ? only : undefined,
  );
}

/** What to say once a share or an extension is made. Only one that gives something is called shared or extended. */
export function confirmationOf({ reach, grantee, until, extends: continued }: GrantMadeFragment): string {
  if (!reach?.records) {
    return [!reach?.recordsIfApproved && text.share.saved, reach?.summary].filter(Boolean).join(" ");
  }
  const done = continued
    ? text.share.extended(formatMoment(until))
    : text.share.shared(grantee?.name ?? text.common.someone);
  return `${done} ${reach.summary}`;
}

export function describeActions(actions: string[], vocabulary: Viewer["vocabulary"]): string {
  return capitalise(formatList(actions.map((action) => labelOf(vocabulary.actions, action))));
}

/** Terms of the ontology as the options of a field. */
export const optionsOf = (terms: { name: string; label: string }[]) =>
  terms.map(({ name, label }) => ({ value: name, label: capitalise(label) }));
