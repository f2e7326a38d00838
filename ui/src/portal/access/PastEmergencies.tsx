import { Siren } from "lucide-react";
import { PortalEmergencyReviewsDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { dotted, formatMoment, formatPosition } from "../../text/format";
import { portalText } from "../../text/portal";
import { accessText } from "../../text/portalAccess";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { Callout } from "../controls/Callout";

const words = accessText.looked;

/** Kept above the log, where no amount of ordinary activity can push them out of sight. */
export function PastEmergencies() {
  const { patient } = useChart();
  const { first, grow } = useGrowingList(2);
  const live = useQuery(PortalEmergencyReviewsDocument, {});
  return (
    <Loaded live={live}>
      {({ cases }) => {
        const all = cases.nodes.filter(({ person }) => person?.id === patient.id);
        const shown = all.slice(0, first);
        if (all.length === 0) return null;
        return (
          <Section title={words.emergencies}>
            {shown.map(({ id, opener, openerPosition, from, reason, outcome }) => (
              <Callout
                key={id}
                tone="bad"
                icon={Siren}
                title={words.emergencyBy(opener?.name ?? text.common.someone)}
              >
                <p>{dotted(formatMoment(from), openerPosition && formatPosition(openerPosition))}</p>
                {reason && <p>{portalText.requests.quoted(reason)}</p>}
                <p className="muted">{outcome ?? words.notReviewed}</p>
              </Callout>
            ))}
            <ShowMore page={{ totalCount: all.length, nodes: shown }} onPress={grow} />
          </Section>
        );
      }}
    </Loaded>
  );
}
