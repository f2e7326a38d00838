import { useState } from "react";
import { type PortalCaseFragment, PortalDeclineRequestDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Radios } from "../../components/Fields";
import { portalText } from "../../text/portal";
import { text } from "../../text/strings";
import { ActionSheet } from "../controls/ActionSheet";
import { Explained } from "../controls/Explained";

const words = portalText.accessRequests;

type Manner = "telling" | "quietly";

/** Declines a request for access. Nothing is preselected, since telling the asker gives something away. */
export default function DeclineSheet({ request, onClose }: { request: PortalCaseFragment; onClose(): void }) {
  // Staff of a partner site have no inbox here.
  const offered: Manner[] = request.opener?.partner ? ["quietly"] : ["telling", "quietly"];
  const [manner, choose] = useState(offered.length === 1 ? offered[0] : undefined);
  const tellOpener = manner === "telling";
  return (
    <ActionSheet
      title={words.declineTitle(request.opener?.name ?? text.common.someone)}
      confirm={portalText.requests.decline}
      disabled={!manner}
      action={() => mutate(PortalDeclineRequestDocument, { id: request.id, tellOpener })}
      done={words.declined(tellOpener)}
      onClose={onClose}
    >
      <Radios<Manner>
        look="cards"
        label={words.tell}
        options={offered.map((value) => ({ value, label: <Explained {...words[value]} /> }))}
        value={manner}
        onChange={choose}
      />
    </ActionSheet>
  );
}
