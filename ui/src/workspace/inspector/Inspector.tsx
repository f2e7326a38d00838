import "./inspector.css";
import { Lightbulb } from "lucide-react";
import { GrantDocument, NodeDocument } from "../../api/generated";
import { isRecord, type Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { PatientCollaborations } from "../../collab/PatientCollaborations";
import { DeathNote } from "../../components/DeathNote";
import { Fact, Facts } from "../../components/Facts";
import { Loaded } from "../../components/Feedback";
import { Section } from "../../components/Section";
import { SkipLink } from "../../components/SkipLink";
import { GrantCard } from "../../sharing/GrantCard";
import { useViewer } from "../../shell/viewer";
import { keyboardText } from "../../text/keyboard";
import { text } from "../../text/workspace";
import { arranges, oversees, worksWithRecords } from "../abilities";
import { Inbox } from "../care/Inbox";
import { WithheldRecords } from "../care/Withheld";
import { FilterPanel } from "../lens/FilterPanel";
import { useLooseFocus } from "../opening";
import { PartnerNote } from "../partners/PartnerNotices";
import { PartnerRecordDetails } from "../partners/PartnerRecordDetails";
import { useHeldElsewhere } from "../partners/shares";
import { Links } from "../structure/Links";
import type { View } from "../view";
import { GrantExtras, Grants } from "./Grants";
import { NodeActions } from "./NodeActions";
import { NodeHeading } from "./NodeHeading";
import { Reach } from "./Reach";
import { RecordDetails } from "./RecordDetails";

const PLACES_ON_MAP = ['.map-pane [aria-current="true"]', ".map-pane button[data-focus]", ".map-pane button"];

export function Inspector({ view }: { view: View }) {
  const node = view.selected ?? view.focus;
  const held = useHeldElsewhere(view.selected);
  const panel = view.panel === "inbox" ? <Inbox /> : view.panel === "filters" && <FilterPanel />;
  const shown = view.panel ?? view.grant ?? node;
  const ref = useLooseFocus<HTMLElement>([shown, view.focus]);
  return (
    <>
      <SkipLink to={PLACES_ON_MAP}>{keyboardText.skipToMap}</SkipLink>
      <section
        key={shown}
        ref={ref}
        className="inspector"
        data-panel={view.panel}
        aria-label={text.inspector.label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus
        tabIndex={0}
      >
        {panel ||
          (view.grant ? (
            <GrantDetails id={view.grant} />
          ) : held ? (
            <PartnerRecordDetails {...held} />
          ) : node ? (
            <NodeDetails id={node} focus={view.focus} />
          ) : (
            <Overview />
          ))}
      </section>
    </>
  );
}

const gone = <p className="muted">{text.workspace.goneHint}</p>;

function Overview() {
  const viewer = useViewer();
  const staffHint = viewer.canShare ? text.inspector.howToShare : text.inspector.howToLook;
  return (
    <>
      <p className="callout" data-tone="info">
        <Lightbulb aria-hidden />
        {arranges(viewer) ? text.inspector.howToArrange : staffHint}{" "}
        {viewer.operator && text.inspector.howToInvite}
      </p>
      {worksWithRecords(viewer) && <Grants />}
    </>
  );
}

function GrantDetails({ id }: { id: string }) {
  const live = useQuery(GrantDocument, { id });
  return (
    <Section title={text.inspector.grant}>
      <Loaded live={live}>
        {({ grant }) =>
          grant ? (
            <GrantCard grant={grant}>
              <GrantExtras grant={grant} />
            </GrantCard>
          ) : (
            gone
          )
        }
      </Loaded>
    </Section>
  );
}

function ReachInView({ person, focus }: { person: Named; focus: string }) {
  const live = useQuery(NodeDocument, { id: focus });
  return (
    <Loaded live={live}>
      {({ node }) => <Reach person={person} patient={node?.kind === "PATIENT" ? node : undefined} />}
    </Loaded>
  );
}

function NodeDetails({ id, focus }: { id: string; focus: string | undefined }) {
  const viewer = useViewer();
  const knowsRecords = worksWithRecords(viewer) || oversees(viewer);
  const live = useQuery(NodeDocument, { id });
  return (
    <Loaded live={live}>
      {({ node }) =>
        node ? (
          <>
            <div className="stack">
              <NodeHeading node={node} />
              {node.__typename === "Person" && node.number && (
                <Facts>
                  <Fact label={text.inspector.number}>{node.number}</Fact>
                </Facts>
              )}
              {node.partner && <PartnerNote partner={node.partner} />}
              {node.__typename === "Person" && <DeathNote person={node} />}
              <NodeActions node={node} focus={focus} />
            </div>
            {isRecord(node) ? <RecordDetails record={node} /> : arranges(viewer) && <Links node={node} />}
            {knowsRecords && node.kind === "PATIENT" && <WithheldRecords patient={id} />}
            {knowsRecords && node.kind === "PATIENT" && <PatientCollaborations patient={id} />}
            {knowsRecords && node.kind === "PATIENT" && <Grants patient={id} />}
            {knowsRecords && node.kind === "STAFF" && <ReachInView person={node} focus={focus ?? id} />}
          </>
        ) : (
          gone
        )
      }
    </Loaded>
  );
}
