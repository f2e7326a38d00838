import { EyeOff } from "lucide-react";
import { useNow } from "../../api/clock";
import { type PartnerRecordFragment, PartnerRecordTextDocument } from "../../api/generated";
import { request } from "../../api/graphql";
import type { RecordNode } from "../../api/types";
import { Fact, Facts } from "../../components/Facts";
import { Section } from "../../components/Section";
import { OpenStudy } from "../../imaging/OpenStudy";
import { dotted, formatMoment, formatRecordMoment, formatTimeLeft } from "../../text/format";
import { partnerText } from "../../text/partners";
import { text } from "../../text/workspace";
import { NodeHeading } from "../inspector/NodeHeading";
import { RecordText } from "../inspector/RecordText";

interface Props {
  partner: { id: string; name: string };
  record: PartnerRecordFragment;
  node: RecordNode;
}

export function PartnerRecordDetails({ partner, record, node }: Props) {
  const now = useNow();
  const { id, form, validUntil } = record;

  async function load() {
    const answer = await request(PartnerRecordTextDocument, { partner: partner.id, record: id });
    const { text: savedText, author, lastEdit } = answer.partnerRecordText;
    return { content: { savedText, notices: [], sections: [], attachments: [] }, author, lastEdit };
  }

  return (
    <>
      <NodeHeading node={node} />
      <OpenStudy record={node} deidentified={form === "DEIDENTIFIED"} />
      {form === "FULL" ? (
        <RecordText record={node} load={load} />
      ) : (
        <p className="callout" data-tone="neutral">
          <EyeOff aria-hidden />
          {text.inspector.deidentified}
        </p>
      )}
      <Facts>
        <Fact label={text.grants.patient}>{record.patientName}</Fact>
        <Fact label={text.inspector.date}>{formatRecordMoment(record.date)}</Fact>
        <Fact label={partnerText.holder}>{partner.name}</Fact>
      </Facts>
      <Section title={text.inspector.whyYes}>
        <p>{record.explanation}</p>
        {validUntil && (
          <p className="muted">
            {dotted(text.time.until(formatMoment(validUntil)), formatTimeLeft(validUntil, now))}
          </p>
        )}
        <p className="muted">{partnerText.staysThere(partner.name)}</p>
      </Section>
    </>
  );
}
