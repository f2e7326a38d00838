import { AtSign, ClipboardCheck, Merge } from "lucide-react";
import { useState } from "react";
import { AdminProposeUnmergeDocument, AdminSettleDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { Button } from "../../components/Button";
import { Empty } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { confirmationKinds } from "../../shell/pages";
import { casesText } from "../../text/admin";
import { WithdrawButton } from "../../workspace/care/WithdrawButton";
import { Callout } from "../parts/Callout";
import { FormSheet } from "../parts/FormSheet";
import { Page } from "../parts/Page";
import { ProposalSheet } from "../parts/ProposalSheet";
import { useChoiceParam, useParam } from "../parts/params";
import { ViewSwitch } from "../parts/ViewSwitch";
import { answersTo } from "./answers";
import { type Case, CaseList } from "./CaseList";
import { Duplicates, OneCase } from "./Duplicates";
import { ContactSheet, MergeSheet, type Pair } from "./proposals";

type Step =
  { act: "merge" | "contact"; pair?: Pair } | { act: "confirm" | "turnDown" | "unmerge"; item: Case };

export function ConfirmationsPage() {
  const view = useChoiceParam("view", casesText.views) ?? "mine";
  const opened = useParam("case");
  const [step, setStep] = useState<Step>();
  const close = () => setStep(undefined);

  function buttonsOf(item: Case) {
    if (item.withdrawable) return <WithdrawButton id={item.id} summary={item.summary} />;
    if (item.undoProposed) return <p className="muted">{casesText.unmerge.proposed}</p>;
    if (item.undoable) {
      return <Button onPress={() => setStep({ act: "unmerge", item })}>{casesText.unmerge.open}</Button>;
    }
    return (
      item.settleable && (
        <>
          <Button look="primary" onPress={() => setStep({ act: "confirm", item })}>
            {answersTo(item).yes.label}
          </Button>
          <Button onPress={() => setStep({ act: "turnDown", item })}>{answersTo(item).no.label}</Button>
        </>
      )
    );
  }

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
      {opened ? (
        <OneCase id={opened}>{buttonsOf}</OneCase>
      ) : (
        <>
          <ViewSwitch label={casesText.show} views={casesText.views} current={view} />
          {view === "duplicates" ? (
            <Duplicates onPropose={(pair) => setStep({ act: "merge", pair })} />
          ) : (
            <CaseList
              key={view}
              kinds={view === "merges" ? ["MERGE", "UNMERGE"] : confirmationKinds}
              open={view === "mine" || view === "open"}
              forMe={view === "mine"}
              empty={
                <Empty icon={ClipboardCheck} title={casesText.nothing[view]} hint={casesText.nothingHint} />
              }
            >
              {buttonsOf}
            </CaseList>
          )}
        </>
      )}
      {step?.act === "merge" && <MergeSheet pair={step.pair} onClose={close} />}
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
  const answer = answersTo(item)[accept ? "yes" : "no"];
  return (
    <FormSheet
      title={answer.question}
      confirm={answer.label}
      done={answer.done}
      danger={!accept}
      onSubmit={() => mutate(AdminSettleDocument, { id: item.id, accept, note })}
      onClose={onClose}
    >
      <p>{item.summary}</p>
      {answer.follows && <Callout tone="info">{answer.follows}</Callout>}
      <Field label={casesText.note} hint={casesText.noteHint} value={note} onChange={setNote} />
    </FormSheet>
  );
}
