import { createContext, type ReactNode, use, useEffect, useMemo, useState } from "react";
import {
  type PartnerRecordFragment,
  PartnerRecordsDocument,
  type PartnerRecordsQuery,
  PartnersDocument,
  type PartnersQuery,
} from "../../api/generated";
import { request } from "../../api/graphql";
import type { RecordNode } from "../../api/types";
import { useLive, useQuery } from "../../api/useLive";
import { useViewer } from "../../shell/viewer";
import { partnerText } from "../../text/partners";
import { worksWithRecords } from "../abilities";
import { type Cursors, type Group, PAGE_SIZE, turned } from "../scene";
import { inTurn } from "./inTurn";

/** A holder's changes send no event here, so it is asked again this often. */
const ASK_AGAIN_MS = 30_000;

type Partner = PartnersQuery["partners"][number];

/** What one partner last answered, or why it did not. */
interface Answer {
  partner: Partner;
  page: PartnerRecordsQuery["partnerRecords"] | undefined;
  problem: string | undefined;
}

/** What partner sites have shared with the viewer. */
export interface Shares {
  answers: Answer[];
  groups: Group[];
  turnPage(group: Group, direction: "next" | "previous"): void;
}

const SharesContext = createContext<Shares>({ answers: [], groups: [], turnPage() {} });

export const useShares = () => use(SharesContext);

// No node of this site has an id that starts so.
const idHere = (partner: Partner, record = "") => `partner:${partner.id}/${record}`;

/** The record of a partner's that a tile stands for, if it does. */
export function useHeldElsewhere(id: string | undefined) {
  for (const { partner, page } of useShares().answers) {
    const record = page?.nodes.find((record) => idHere(partner, record.id) === id);
    if (record) return { partner, record, node: asNode(partner, record) };
  }
}

function asNode(partner: Partner, record: PartnerRecordFragment): RecordNode {
  const { form, validUntil, patientName, explanation, ...shown } = record;
  return {
    ...shown,
    __typename: "Record",
    id: idHere(partner, record.id),
    kind: "RECORD",
    partner: partner.id,
    mode: "CONTROL",
    shareable: false,
    private: false,
    withheldSince: null,
    releasable: false,
    time: record.date,
    patient: { id: "", name: patientName },
    holder: null,
    access: { allowed: true, form, validUntil },
  };
}

function asGroups({ partner, page }: Answer, cursors: Cursors): Group[] {
  if (!page?.totalCount) return [];
  const members = page.nodes.map((record) => asNode(partner, record));
  const group: Group = {
    key: idHere(partner),
    label: partnerText.sharedBy(partner.name),
    kind: "RECORD",
    segment: null,
    relation: "grantedAccess",
    total: page.totalCount,
    open: page.totalCount <= PAGE_SIZE,
    page: cursors[idHere(partner)]?.length ?? 0,
    members,
    ends: new Map(members.flatMap(({ id, access }) => (access.validUntil ? [[id, access.validUntil]] : []))),
    nextCursor: (page.pageInfo.hasNextPage && page.pageInfo.endCursor) || undefined,
    isParent: false,
  };
  return [group];
}

/** Asks each partner apart from the rest of the screen, which therefore never waits for one. */
export function PartnerShares({ wanted, children }: { wanted: boolean; children: ReactNode }) {
  const asking = worksWithRecords(useViewer()) && wanted;
  const partners = useQuery(PartnersDocument, {}).data?.partners;
  const [cursors, setCursors] = useState<Cursors>({});
  const [answered, setAnswered] = useState<Record<string, Answer | undefined>>({});
  const shares = useMemo((): Shares => {
    const answers = asking ? (partners ?? []).flatMap((partner) => answered[idHere(partner)] ?? []) : [];
    return {
      answers,
      groups: answers.flatMap((answer) => asGroups(answer, cursors)),
      turnPage: (group, direction) => setCursors(turned(cursors, group, direction)),
    };
  }, [asking, partners, answered, cursors]);
  return (
    <SharesContext value={shares}>
      {asking &&
        partners?.map((partner) => (
          <Asker
            key={partner.id}
            partner={partner}
            after={cursors[idHere(partner)]?.at(-1)}
            onAnswer={setAnswered}
          />
        ))}
      {children}
    </SharesContext>
  );
}

interface AskerProps {
  partner: Partner;
  after: string | undefined;
  onAnswer(update: (all: Record<string, Answer | undefined>) => Record<string, Answer | undefined>): void;
}

function Asker({ partner, after, onAnswer }: AskerProps) {
  const ask = () => request(PartnerRecordsDocument, { partner: partner.id, first: PAGE_SIZE, after });
  const { data, error } = useLive(after ?? "", () => inTurn(ask), ASK_AGAIN_MS);
  useEffect(() => {
    const tell = (answer?: Answer) => onAnswer((all) => ({ ...all, [idHere(partner)]: answer }));
    tell({ partner, page: data?.partnerRecords, problem: error?.message });
    return () => tell();
  }, [partner, data, error, onAnswer]);
  return null;
}
