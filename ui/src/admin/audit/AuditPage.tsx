import { Download, RefreshCw, ScrollText } from "lucide-react";
import { useState } from "react";
import { Button } from "../../components/Button";
import { Empty } from "../../components/Feedback";
import { Select, Tick } from "../../components/Fields";
import { amendRoute, navigate } from "../../route";
import { routeToPage } from "../../shell/pages";
import { adminText } from "../../text/admin";
import { auditText } from "../../text/adminPrivacy";
import { Callout } from "../parts/Callout";
import { NodeField, PEOPLE } from "../parts/NodeField";
import { Page } from "../parts/Page";
import { optionsOf, useChoiceParam, useParam } from "../parts/params";
import { RecordSelect } from "../parts/records";
import { TimeParamField, useTimeParam } from "../parts/TimeParam";
import { actsOf } from "./acts";
import { Entries } from "./Entries";

function useFilter() {
  const kind = useChoiceParam("kind", auditText.kinds);
  const until = useTimeParam("until");
  // The last day counts in full, and may have 23 or 25 hours.
  until?.setDate(until.getDate() + 1);
  const filter = {
    patient: useParam("patient"),
    record: useParam("record"),
    person: useParam("person"),
    acts: kind && actsOf[kind],
    from: useTimeParam("from")?.toISOString(),
    until: until?.toISOString(),
    othersOnly: useParam("others") ? true : undefined,
  };
  return { kind, filter };
}

type Filter = ReturnType<typeof useFilter>["filter"];

function exportAddress(format: string, { acts = [], ...rest }: Filter): string {
  const query = new URLSearchParams({ format });
  for (const [name, value] of Object.entries(rest)) if (value) query.set(name, String(value));
  for (const act of acts) query.append("act", act);
  return `/audit/export?${query}`;
}

export function AuditPage() {
  const { kind, filter } = useFilter();
  const [round, setRound] = useState(0);
  const backwards = filter.from && filter.until && filter.until <= filter.from;

  return (
    <Page name="audit" intro={auditText.intro} wide>
      <section className="card admin-filters" aria-label={auditText.filters}>
        <NodeField
          label={adminText.patient}
          kinds={["PATIENT"]}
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
          value={filter.person}
          onChange={(person) => amendRoute({ person })}
        />
        <Select
          label={auditText.kind}
          options={[{ value: "", label: auditText.anything }, ...optionsOf(auditText.kinds)]}
          value={kind ?? ""}
          onChange={(chosen) => amendRoute({ kind: chosen })}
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
        {backwards ? (
          <Callout tone="bad" urgent>
            {auditText.backwards}
          </Callout>
        ) : (
          <Entries
            key={round}
            filter={filter}
            empty={<Empty icon={ScrollText} title={auditText.nothing} hint={auditText.nothingHint} />}
          />
        )}
      </section>
    </Page>
  );
}
