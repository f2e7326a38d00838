import { CloudOff, Handshake } from "lucide-react";
import { PartnersDocument } from "../../api/generated";
import { changes } from "../../api/signals";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { formatMoment } from "../../text/format";
import { partnerText } from "../../text/partners";
import { text } from "../../text/strings";
import { useShares } from "./shares";

export function UnreachablePartners() {
  return useShares().answers.map(
    ({ partner, problem }) =>
      problem && (
        <div key={partner.id} className="strip" data-tone="wait">
          <CloudOff aria-hidden />
          <p role="status">
            {problem} {partnerText.missing}
          </p>
          <Button look="quiet" small onPress={changes.emit}>
            {text.common.retry}
          </Button>
        </div>
      ),
  );
}

/** Says where an external node comes from, and whether that site answers. */
export function PartnerNote({ partner: id }: { partner: string }) {
  const partner = useQuery(PartnersDocument, {}).data?.partners.find((partner) => partner.id === id);
  if (!partner) return null;
  const { name, problem, synced } = partner;
  return (
    <p className="callout" data-tone={problem ? "wait" : "neutral"}>
      {problem ? <CloudOff aria-hidden /> : <Handshake aria-hidden />}
      {partnerText.belongsTo(name)} {problem} {problem && synced && partnerText.asOf(formatMoment(synced))}
    </p>
  );
}
