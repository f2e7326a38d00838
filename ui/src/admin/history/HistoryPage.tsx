import { History } from "lucide-react";
import { useNow } from "../../api/clock";
import { Empty } from "../../components/Feedback";
import { amendRoute } from "../../route";
import { adminText } from "../../text/admin";
import { auditText, historyText } from "../../text/adminPrivacy";
import { Callout } from "../parts/Callout";
import { NodeField, PEOPLE } from "../parts/NodeField";
import { Page } from "../parts/Page";
import { useChoiceParam, useParam } from "../parts/params";
import { RecordSelect } from "../parts/records";
import { TimeParamField, useTimeParam } from "../parts/TimeParam";
import { ViewSwitch } from "../parts/ViewSwitch";
import { Reach, Readers } from "./answers";

export function HistoryPage() {
  const view = useChoiceParam("view", historyText.questions) ?? "record";
  const patient = useParam("patient");
  const record = useParam("record");
  const person = useParam("person");
  const moment = useTimeParam("at");
  const future = (moment?.getTime() ?? 0) > useNow();
  const asOf = future ? undefined : moment?.toISOString();

  function answer() {
    if (future) {
      return (
        <Callout tone="bad" urgent>
          {historyText.future}
        </Callout>
      );
    }
    // Keyed, so that an answer never stands under the heading of the next question.
    const key = JSON.stringify([patient, record, person, asOf]);
    if (view === "record" && record) return <Readers key={key} record={record} asOf={asOf} />;
    if (view === "person" && person) return <Reach key={key} person={person} patient={patient} asOf={asOf} />;
    return <Empty icon={History} title={historyText.start} hint={historyText.startHints[view]} />;
  }

  return (
    <Page name="history" intro={historyText.intro}>
      <ViewSwitch label={historyText.question} views={historyText.questions} current={view} />
      <div className="card admin-filters">
        <TimeParamField
          name="at"
          type="datetime-local"
          label={historyText.moment}
          hint={historyText.momentHint}
        />
        {view === "person" && (
          <NodeField
            label={adminText.person}
            kinds={PEOPLE}
            value={person}
            onChange={(id) => amendRoute({ person: id })}
          />
        )}
        <NodeField
          label={view === "person" ? historyText.onlyPatient : adminText.patient}
          kinds={["PATIENT"]}
          value={patient}
          onChange={(id) => amendRoute({ patient: id, record: undefined })}
        />
        {view === "record" && patient && (
          <RecordSelect
            label={auditText.record}
            blank={historyText.chooseRecord}
            patient={patient}
            asOf={asOf}
            value={record}
            onChange={(id) => amendRoute({ record: id })}
          />
        )}
      </div>
      {answer()}
    </Page>
  );
}
