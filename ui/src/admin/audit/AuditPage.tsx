import { Download, RefreshCw, ScrollText } from "lucide-react";
import { useState } from "react";
import { Button } from "../../components/Button";
import { Empty } from "../../components/Feedback";
import { Select, Tick } from "../../components/Fields";
import { amendRoute, navigate } from "../../route";
import { routeToPage } from "../../shell/pages";
import { useViewer } from "../../shell/viewer";
import { adminText } from "../../text/admin";
import { auditText } from "../../text/adminPrivacy";
import { Callout } from "../parts/Callout";
import { NodeField, PEOPLE } from "../parts/NodeField";
import { Page } from "../parts/Page";
import { optionsOf, useChoiceParam, useParam } from "../parts/params";
import { RecordSelect } from "../parts/records";
import { TimeParamField, useDayParam } from "../parts/TimeParam";
import { Entries } from "./Entries";

function useFilter(timeZone: string | undefined) {
  return {
    patient: useParam("patient"),
    record: useParam("record"),
    person: useParam("person"),
    topic: useChoiceParam("topic", auditText.topics),
    from: useDayParam("from", timeZone)?.from,
    until: useDayParam("until", timeZone)?.until,
    othersOnly: useParam("others") ? true : undefined,
  };
}

type Filter = ReturnType<typeof useFilter>;

function exportAddress(format: string, filter: Filter): string {
  const query = new URLSearchParams({ format });
  for (const [name, value] of Object.entries(filter)) if (value) query.set(name, String(value));
  return `/audit/export?${query}`;
}

export function AuditPage() {
  const timeZone = useViewer().position?.institution.timeZone ?? undefined;
  const filter = useFilter(timeZone);
  const [round, setRound] = useState(0);
  const backwards = filter.from && filter.until && filter.until <= filter.from;

  return (
    <Page name="audit" intro={auditText.intro} wide>
      <section className="card admin-filters" aria-label={auditText.filters}>
        <NodeField
          label={adminText.patient}
          kinds={["PATIENT"]}
          includeRemoved
          value={filter.patient}
          onChange={(patient) => amendRoute({ patient, record: undefined })}
        />
        {filter.patient && (
          <RecordSelect
            label={auditText.record}
            blank={auditText.anyRecord}
            patient={filter.patient}
            value={filter.record}
            onChange={(record) => amendRoute({ record })}
          />
        )}
        <NodeField
          label={auditText.person}
          kinds={PEOPLE}
          includeRemoved
          value={filter.person}
          onChange={(person) => amendRoute({ person })}
        />
        <Select
          label={auditText.kind}
          options={[{ value: "", label: auditText.anything }, ...optionsOf(auditText.topics)]}
          value={filter.topic ?? ""}
          onChange={(topic) => amendRoute({ topic })}
        />
        <div className="field-pair">
          <TimeParamField name="from" type="date" label={auditText.from} />
          <TimeParamField name="until" type="date" label={auditText.until} />
        </div>
      </section>
      <section className="stack tight" aria-label={auditText.entries}>
        <div className="admin-buttons">
          <Button small icon={RefreshCw} onPress={() => setRound(round + 1)}>
            {auditText.refresh}
          </Button>
          {(["csv", "fhir"] as const).map((format) => (
            <a
              key={format}
              className="button"
              data-look="plain"
              data-small
              href={exportAddress(format, filter)}
              download
            >
              <Download aria-hidden />
              {auditText[format]}
            </a>
          ))}
          <Tick
            label={auditText.othersOnly}
            checked={Boolean(filter.othersOnly)}
            onChange={() => amendRoute({ others: filter.othersOnly ? undefined : "only" })}
          />
          {Object.values(filter).some(Boolean) && (
            <Button small look="quiet" onPress={() => navigate(routeToPage("audit"))}>
              {auditText.clear}
            </Button>
          )}
        </div>
        {timeZone && timeZone !== Intl.DateTimeFormat().resolvedOptions().timeZone && (
          <p className="muted small">{auditText.zone(timeZone)}</p>
        )}
        {backwards ? (
          <Callout tone="bad" urgent>
            {auditText.backwards}
          </Callout>
        ) : (
          <Entries
            key={round}
            filter={filter}
            timeZone={timeZone}
            empty={<Empty icon={ScrollText} title={auditText.nothing} hint={auditText.nothingHint} />}
          />
        )}
      </section>
    </Page>
  );
}
