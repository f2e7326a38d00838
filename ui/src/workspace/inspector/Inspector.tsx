import "./inspector.css";
import { Lightbulb } from "lucide-react";
import { GrantDocument, NodeDocument } from "../../api/generated";
import { isRecord } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Notices } from "../../components/Notices";
import { Section } from "../../components/Section";
import { GrantCard } from "../../sharing/GrantCard";
import type { Subject } from "../../sharing/subject";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/strings";
import type { View } from "../view";
import { Grants } from "./Grants";
import { NodeActions } from "./NodeActions";
import { NodeHeading } from "./NodeHeading";
import { RecordDetails } from "./RecordDetails";

interface Props {
  view: View;
  onShare(subject: Subject): void;
}

export function Inspector({ view, onShare }: Props) {
  const node = view.selected ?? view.focus;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else to focus
    <section key={view.grant ?? node} className="inspector" aria-label={text.inspector.label} tabIndex={0}>
      {view.grant ? (
        <GrantDetails id={view.grant} />
      ) : node ? (
        <NodeDetails id={node} view={view} onShare={onShare} />
      ) : (
        <Overview />
      )}
    </section>
  );
}

const gone = <p className="muted">{text.workspace.goneHint}</p>;

function Overview() {
  const { operator, canShare } = useViewer();
  const staffHint = canShare ? text.inspector.howToShare : text.inspector.howToLook;
  return (
    <>
      <p className="callout" data-tone="info">
        <Lightbulb aria-hidden />
        {operator ? text.inspector.howToInvite : staffHint}
      </p>
      {!operator && (
        <>
          <Grants />
          <Notices />
        </>
      )}
    </>
  );
}

function GrantDetails({ id }: { id: string }) {
  const live = useQuery(GrantDocument, { id });
  return (
    <Section title={text.inspector.grant}>
      <Loaded live={live}>{({ grant }) => (grant ? <GrantCard grant={grant} /> : gone)}</Loaded>
    </Section>
  );
}

function NodeDetails({ id, view, onShare }: Props & { id: string }) {
  const live = useQuery(NodeDocument, { id });
  return (
    <Loaded live={live}>
      {({ node }) =>
        node ? (
          <>
            <div className="stack">
              <NodeHeading node={node} />
              <NodeActions node={node} focus={view.focus} onShare={onShare} />
            </div>
            {isRecord(node) && <RecordDetails record={node} />}
            {node.kind === "PATIENT" && <Grants patient={id} />}
          </>
        ) : (
          gone
        )
      }
    </Loaded>
  );
}
