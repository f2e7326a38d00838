import { PortalEndLinkDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { recordsText } from "../../text/portalRecords";
import { settingsText } from "../../text/portalSettings";
import { ActionSheet } from "../controls/ActionSheet";
import { Preview, usePreview } from "../controls/Preview";

export interface Ending {
  link: string;
  name: string;
}

export function EndLinkSheet({
  link,
  name,
  carers,
  onClose,
}: Ending & { carers?: boolean; onClose(): void }) {
  const preview = usePreview({ plan: { endLinks: [link] } });
  return (
    <ActionSheet
      title={settingsText.removeNamed(name)}
      confirm={settingsText.remove}
      danger
      disabled={!preview.allowed}
      warning={carers && preview.affectsPeople && recordsText.warning.unlink}
      action={() => mutate(PortalEndLinkDocument, { id: link })}
      done={({ endLink }) => settingsText.removed(name, endLink.readableRecords)}
      onClose={onClose}
    >
      <Preview preview={preview} />
    </ActionSheet>
  );
}
