import { EyeOff } from "lucide-react";
import { useNow } from "../../api/clock";
import {
  type ReasonFragment,
  RecordReadableDocument,
  WhoCanAccessDocument,
  WhyAccessDocument,
} from "../../api/generated";
import type { Named, RecordNode } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Fact, Facts } from "../../components/Facts";
import { Loaded } from "../../components/Feedback";
import { KindIcon } from "../../components/KindIcon";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { OpenStudy } from "../../imaging/OpenStudy";
import { useViewer } from "../../shell/viewer";
import { dotted, formatMoment, formatRecordMoment, formatTimeLeft, nameRecord } from "../../text/format";
import { text } from "../../text/workspace";
import { oversees } from "../abilities";
import { WithheldNote } from "../care/Withheld";
import { useShownTime } from "../lens/lens";
import { endsBy } from "../lens/project";
import { show, useView } from "../view";
import { Grants } from "./Grants";
import { WhyButton } from "./Reach";
import { RecordText } from "./RecordText";

export function RecordDetails({ record }: { record: RecordNode }) {
  const viewer = useViewer();
  const { operator } = viewer;
  const { form } = record.access;
  return (
    <>
      <WithheldNote record={record} />
      <OpenStudy record={record} deidentified={form === "DEIDENTIFIED"} />
      {form === "FULL" && <LiveText record={record} />}
      {(operator || form === "DEIDENTIFIED") && (
        <p className="callout" data-tone="neutral">
          <EyeOff aria-hidden />
          {operator ? text.inspector.titlesOnly : text.inspector.deidentified}
        </p>
      )}
      <Facts>
        <Fact label={text.grants.patient}>{record.patient.name}</Fact>
        <Fact label={text.inspector.date}>{formatRecordMoment(record.time)}</Fact>
        <Fact label={text.inspector.privacy}>
          {record.private ? text.inspector.privateNote : text.modes[record.mode].forStaff}
        </Fact>
      </Facts>
      {!operator && <WhyMe record={record.id} />}
      <Grants record={record.id} />
      {(oversees(viewer) || form === "FULL") && <WhoCanSee record={record.id} />}
    </>
  );
}

function LiveText({ record }: { record: RecordNode }) {
  const node = useQuery(RecordReadableDocument, { id: record.id }).data?.node;
  return <RecordText record={{ ...record, ...(node?.__typename === "Record" && node) }} />;
}

function WhyMe({ record }: { record: string }) {
  const live = useQuery(WhyAccessDocument, { record });
  const now = useNow();
  const view = useView();
  const why = useViewer().person?.id;
  const showPath = (
    <Button look="quiet" small onPress={() => show({ ...view, selected: record, why })}>
      {text.inspector.showPath}
    </Button>
  );
  return (
    <Loaded live={live}>
      {({ check: { allowed, explanation, path, validUntil } }) => (
        <Section
          title={allowed ? text.inspector.whyYes : text.inspector.whyNo}
          action={path.length > 0 && showPath}
        >
          <p>{explanation}</p>
          {path.length > 0 && <Path path={path} />}
          {allowed && (
            <p className="muted">
              {validUntil
                ? dotted(text.time.until(formatMoment(validUntil)), formatTimeLeft(validUntil, now))
                : text.inspector.noEnd}
            </p>
          )}
        </Section>
      )}
    </Loaded>
  );
}

const nameOf = (node: Named | null) => (node ? nameRecord(node) : text.common.someone);

/** One sentence for each link, since a path may walk a link against its direction. */
function Path({ path }: Pick<ReasonFragment, "path">) {
  return (
    <ol className="path" aria-label={text.inspector.path}>
      {path.map(({ id, source, target, label, sourceNode, targetNode }) => (
        <li key={JSON.stringify([id, source, target])} className="row">
          <KindIcon kind={sourceNode?.kind ?? "STAFF"} />
          <span>
            <strong>{nameOf(sourceNode)}</strong> {label} <strong>{nameOf(targetNode)}</strong>
          </span>
        </li>
      ))}
    </ol>
  );
}

function WhoCanSee({ record }: { record: string }) {
  const { first, grow } = useGrowingList(5);
  const live = useQuery(WhoCanAccessDocument, { record, first });
  const { focus } = useView();
  const { at, ahead } = useShownTime();
  const timeLeft = (until: string) =>
    ahead && endsBy(until, at) ? text.ahead.ended : formatTimeLeft(until, at);
  return (
    <Section title={text.inspector.whoCan}>
      <Loaded live={live}>
        {({ whoCanAccess }) => (
          <>
            <ul className="stack tight">
              {whoCanAccess.nodes.map(({ person, decision: { explanation, validUntil } }) => (
                <li key={person.id} className="row reader">
                  <NodeLabel node={person} detail={dotted(explanation, validUntil && timeLeft(validUntil))} />
                  <WhyButton name={person.name} view={{ focus, selected: record, why: person.id }} />
                </li>
              ))}
            </ul>
            <ShowMore page={whoCanAccess} onPress={grow} />
          </>
        )}
      </Loaded>
    </Section>
  );
}
