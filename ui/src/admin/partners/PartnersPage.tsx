import { Plus } from "lucide-react";
import { useState } from "react";
import { FederationDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { partnersText as words } from "../../text/adminPartners";
import { Page } from "../parts/Page";
import { PairSheet } from "./PairSheet";
import { PartnerCard } from "./PartnerCard";
import { ThisSite } from "./ThisSite";
import "./partners.css";

/** A partner's coming and going is no change of the site's, and so sends no event. */
const ASK_AGAIN_MS = 3000;

export function PartnersPage() {
  const live = useQuery(FederationDocument, {}, ASK_AGAIN_MS);
  const [pairing, setPairing] = useState(false);
  const pair = (
    <Button small icon={Plus} onPress={() => setPairing(true)}>
      {words.pair.title}
    </Button>
  );
  return (
    <Page name="partners" intro={words.intro}>
      <Loaded live={live}>
        {({ siteCard, partners }) => (
          <>
            <ThisSite card={siteCard} />
            {siteCard && (
              <Section title={words.list.title} action={pair}>
                {partners.length === 0 && <p className="muted">{words.list.none}</p>}
                {partners.map(
                  ({ pairing, ...partner }) =>
                    pairing && <PartnerCard key={partner.id} partner={{ ...partner, ...pairing }} />,
                )}
              </Section>
            )}
          </>
        )}
      </Loaded>
      {pairing && <PairSheet paired={live.data?.partners} onClose={() => setPairing(false)} />}
    </Page>
  );
}
