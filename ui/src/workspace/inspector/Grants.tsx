import { GrantsAwaitingWitnessDocument } from "../../api/generated";
import type { Grant } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Section } from "../../components/Section";
import { GrantList } from "../../sharing/GrantList";
import { isOver } from "../../sharing/wording";
import { useViewer } from "../../shell/viewer";
import { formatMoment } from "../../text/format";
import { text } from "../../text/workspace";
import { useShownTime } from "../lens/lens";
import { endsBy } from "../lens/project";
import { useStartTask } from "../tasks";

export function Grants(scope: { patient?: string; record?: string }) {
  return (
    <Section title={text.inspector.grants}>
      <GrantList
        {...scope}
        empty={<p className="muted">{text.inspector.noGrants}</p>}
        extras={(grant) => <GrantExtras grant={grant} />}
      />
    </Section>
  );
}

/** What staff can do with a grant besides revoking it. */
export function GrantExtras({ grant }: { grant: Grant }) {
  const { person } = useViewer();
  const { at, ahead } = useShownTime();
  const { state, until, waiting } = grant.share;
  if (isOver(state)) return null;
  return (
    <>
      {ahead && endsBy(until, at) && (
        <p className="callout" data-tone="wait">
          {text.ahead.endedBy(formatMoment(at))}
        </p>
      )}
      <div className="grant-actions">
        <ExtendButton grant={grant} />
        {waiting && waiting.grantor?.id === person?.id && (
          <WitnessButton grant={{ ...grant, id: waiting.id }} />
        )}
      </div>
    </>
  );
}

export function ExtendButton({ grant }: { grant: Grant }) {
  const { canShare, person } = useViewer();
  const start = useStartTask();
  if (!canShare || grant.collaboration || grant.grantee?.id === person?.id) return null;
  return (
    <Button small onPress={() => start({ type: "extend", grant })}>
      {text.extend.open}
    </Button>
  );
}

function WitnessButton({ grant }: { grant: Grant }) {
  const start = useStartTask();
  const asked = useQuery(GrantsAwaitingWitnessDocument, {}).data?.cases.nodes;
  return (
    <>
      <Button small onPress={() => start({ type: "witness", grant })}>
        {text.witness.open}
      </Button>
      {asked?.some((waiting) => waiting.grant?.id === grant.id) && (
        <p className="muted">{text.witness.waiting}</p>
      )}
    </>
  );
}
