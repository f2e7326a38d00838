import { useNow } from "../../api/clock";
import { MyAccessDocument, type ReasonFragment, WhoCanAccessDocument } from "../../api/generated";
import type { Named, RecordNode } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Fact, Facts } from "../../components/Facts";
import { Loaded } from "../../components/Feedback";
import { KindIcon } from "../../components/KindIcon";
import { NodeLabel } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { useViewer } from "../../shell/viewer";
import { dotted, formatDay, formatMoment, formatTimeLeft } from "../../text/format";
import { text } from "../../text/strings";
import { Grants } from "./Grants";

export function RecordDetails({ record }: { record: RecordNode }) {
  const { operator } = useViewer();
  return (
    <>
      <Facts>
        <Fact label={text.grants.patient}>{record.patient.name}</Fact>
        <Fact label={text.inspector.date}>{record.date && formatDay(record.date)}</Fact>
        <Fact label={text.inspector.privacy}>{text.modes[record.mode].forStaff}</Fact>
      </Facts>
      {!operator && <WhyMe record={record.id} />}
      <Grants record={record.id} />
      {(operator || record.access.form === "FULL") && <WhoCanSee record={record.id} />}
    </>
  );
}

function WhyMe({ record }: { record: string }) {
  const live = useQuery(MyAccessDocument, { record });
  const now = useNow();
  return (
    <Loaded live={live}>
      {({ check: { allowed, explanation, path, validUntil } }) => (
        <Section title={allowed ? text.inspector.whyYes : text.inspector.whyNo}>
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

const nameOf = (node: Named | null) => node?.name ?? text.common.someone;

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
  const now = useNow();
  return (
    <Section title={text.inspector.whoCan}>
      <Loaded live={live}>
        {({ whoCanAccess }) => (
          <>
            <ul className="stack tight">
              {whoCanAccess.nodes.map(({ person, decision: { explanation, validUntil } }) => (
                <li key={person.id} className="row reader">
                  <NodeLabel
                    node={person}
                    detail={dotted(explanation, validUntil && formatTimeLeft(validUntil, now))}
                  />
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
