import { useState } from "react";
import { PASS_PATH } from "../../account/paths";
import { AppCodeField } from "../../account/security/authenticator";
import {
  PortalAllRecordsDocument,
  PortalIssuePassDocument,
  type PortalIssuePassMutation,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Radios } from "../../components/Fields";
import { SecretSheet } from "../../components/Secret";
import { NothingToRead } from "../../reading/NothingToRead";
import { routeTo } from "../../route";
import { formatLength, formatMoment, MINUTE } from "../../text/format";
import { passText } from "../../text/portalPass";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { RecordChecklist } from "../controls/RecordChecklist";

const lengths = [15, 30, 60].map((minutes) => ({ value: minutes, label: formatLength(minutes * MINUTE) }));

type Issued = PortalIssuePassMutation["issueVisitPass"];

/** The records come first and the app's code last, since that code is good for half a minute only. */
export function NewPassSheet({ onClose }: { onClose(): void }) {
  const live = useQuery(PortalAllRecordsDocument, { patient: useChart().patient.id });
  const [records, setRecords] = useState<string[]>([]);
  const [picked, setPicked] = useState(false);
  const [minutes, setMinutes] = useState(30);
  const [secondFactor, setSecondFactor] = useState("");
  const [issued, setIssued] = useState<Issued>();

  async function issue() {
    setIssued((await mutate(PortalIssuePassDocument, { records, minutes, secondFactor })).issueVisitPass);
  }

  if (issued) return <CodeSheet issued={issued} onClose={onClose} />;
  if (picked) {
    return (
      <ActionSheet
        key="terms"
        entered
        title={passText.make}
        confirm={passText.confirm}
        action={issue}
        onClose={onClose}
      >
        <div className="row spread">
          <strong>{text.common.records(records.length)}</strong>
          <Button look="quiet" small onPress={() => setPicked(false)}>
            {text.share.changeGrantee}
          </Button>
        </div>
        <NothingToRead
          records={live.data?.accessibleRecords.nodes.filter(({ id }) => records.includes(id)) ?? []}
        />
        <Radios<number>
          look="segments"
          label={passText.length}
          options={lengths}
          value={minutes}
          onChange={setMinutes}
        />
        <AppCodeField value={secondFactor} onChange={setSecondFactor} />
        <p className="callout" data-tone="wait">
          {passText.noBlocksHint}
        </p>
      </ActionSheet>
    );
  }
  return (
    <ActionSheet
      title={passText.make}
      confirm={passText.authenticator.next}
      disabled={records.length === 0}
      entered={records.length > 0}
      action={async () => setPicked(true)}
      onClose={onClose}
    >
      <Loaded live={live}>
        {({ accessibleRecords }) => (
          <RecordChecklist records={accessibleRecords.nodes} chosen={records} onChange={setRecords} />
        )}
      </Loaded>
    </ActionSheet>
  );
}

function CodeSheet({ issued: { code, pass }, onClose }: { issued: Issued; onClose(): void }) {
  return (
    <SecretSheet
      title={passText.ready}
      label={passText.code}
      value={code}
      shownAs={
        <output className="portal-pass-code" aria-label={passText.code}>
          {code}
        </output>
      }
      done={passText.done}
      onClose={onClose}
    >
      <p>{passText.instructions(`${window.location.origin}/${routeTo(PASS_PATH)}`)}</p>
      <p className="muted small">{passText.once(formatMoment(pass.until))}</p>
    </SecretSheet>
  );
}
