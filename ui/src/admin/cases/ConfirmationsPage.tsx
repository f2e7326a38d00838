import { AtSign, ClipboardCheck, Merge } from "lucide-react";
import { useState } from "react";
import { AdminProposeUnmergeDocument, AdminSettleDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Button } from "../../components/Button";
import { Empty } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { confirmationKinds } from "../../shell/pages";
import { casesText } from "../../text/admin";
import { FormSheet } from "../parts/FormSheet";
import { Page } from "../parts/Page";
import { ProposalSheet } from "../parts/ProposalSheet";
import { useChoiceParam } from "../parts/params";
import { ViewSwitch } from "../parts/ViewSwitch";
import { type Case, CaseList } from "./CaseList";
import { ContactSheet, MergeSheet } from "./proposals";

type Step = { act: "merge" | "contact" } | { act: "confirm" | "turnDown" | "unmerge"; item: Case };

export function ConfirmationsPage() {
  const view = useChoiceParam("view", casesText.views) ?? "mine";
  const [step, setStep] = useState<Step>();
  const close = () => setStep(undefined);

  return (
    <Page name="confirmations" intro={casesText.intro}>
      <div className="admin-buttons">
        <Button icon={Merge} onPress={() => setStep({ act: "merge" })}>
          {casesText.merge.open}
        </Button>
        <Button icon={AtSign} onPress={() => setStep({ act: "contact" })}>
          {casesText.contact.open}
        </Button>
      </div>
      <ViewSwitch label={casesText.show} views={casesText.views} current={view} />
      <CaseList
        key={view}
        kinds={view === "merges" ? ["MERGE", "UNMERGE"] : confirmationKinds}
        open={view === "mine" || view === "open"}
        forMe={view === "mine"}
        empty={<Empty icon={ClipboardCheck} title={casesText.nothing[view]} hint={casesText.nothingHint} />}
      >
        {(item) =>
          item.settleable ? (
            <>
              <Button look="primary" onPress={() => setStep({ act: "confirm", item })}>
                {casesText.confirm}
              </Button>
              <Button onPress={() => setStep({ act: "turnDown", item })}>{casesText.turnDown}</Button>
            </>
          ) : (
            item.undoable && (
              <Button onPress={() => setStep({ act: "unmerge", item })}>{casesText.unmerge.open}</Button>
            )
          )
        }
      </CaseList>
      {step?.act === "merge" && <MergeSheet onClose={close} />}
      {step?.act === "contact" && <ContactSheet onClose={close} />}
      {step?.act === "unmerge" && (
        <ProposalSheet
          title={casesText.unmerge.open}
          intro={casesText.unmerge.intro}
          onPropose={(reason) => mutate(AdminProposeUnmergeDocument, { merge: step.item.id, reason })}
          onClose={close}
        />
      )}
      {(step?.act === "confirm" || step?.act === "turnDown") && (
        <SettleSheet item={step.item} accept={step.act === "confirm"} onClose={close} />
      )}
    </Page>
  );
}

function SettleSheet({ item, accept, onClose }: { item: Case; accept: boolean; onClose(): void }) {
  const [note, setNote] = useState("");
  return (
    <FormSheet
      title={accept ? casesText.confirmTitle : casesText.turnDownTitle}
      confirm={accept ? casesText.confirm : casesText.turnDown}
      done={accept ? casesText.confirmed : casesText.turnedDown}
      danger={!accept}
      onSubmit={() => mutate(AdminSettleDocument, { id: item.id, accept, note })}
      onClose={onClose}
    >
      <p>{item.summary}</p>
      <Field label={casesText.note} hint={casesText.noteHint} value={note} onChange={setNote} />
    </FormSheet>
  );
}
