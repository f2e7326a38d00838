import { useState } from "react";
import { AdminRefilingsDocument, AdminSettleDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Field, Radios } from "../../components/Fields";
import { Sheet } from "../../components/Sheet";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { casesText, reviewsText } from "../../text/admin";
import { capitalise } from "../../text/format";
import { Callout } from "../parts/Callout";
import { FormSheet } from "../parts/FormSheet";
import { type Case, CaseFacts } from "./CaseList";

const words = reviewsText.misfiled;

const decisions = (["accept", "reject"] as const).map((value) => ({
  value,
  label: (
    <span className="naming">
      <strong>{words[value]}</strong>
      <span>{words[`${value}Hint`]}</span>
    </span>
  ),
}));

/** The review of records that their source has under another patient, holder, segment or ward. */
export function RefilingSheet({ item, onClose }: { item: Case; onClose(): void }) {
  const [decision, setDecision] = useState<"accept" | "reject">();
  const [note, setNote] = useState("");
  const title = casesText.kinds.MISFILED;
  const accept = decision === "accept";
  const evidence = (
    <>
      <CaseFacts item={item} />
      {item.state === "OPEN" && <Refilings id={item.id} />}
    </>
  );

  if (!item.settleable) {
    return (
      <Sheet title={title} onClose={onClose}>
        <div className="admin-form stack">
          {evidence}
          {item.state === "OPEN" && <Callout tone="info">{words.notYours}</Callout>}
        </div>
      </Sheet>
    );
  }
  return (
    <FormSheet
      title={title}
      confirm={words.save}
      done={accept ? words.corrected : words.left}
      ready={decision !== undefined}
      onSubmit={() => mutate(AdminSettleDocument, { id: item.id, accept, note })}
      onClose={onClose}
    >
      {evidence}
      <Radios
        look="cards"
        label={words.decision}
        options={decisions}
        value={decision}
        onChange={setDecision}
      />
      <Field label={casesText.note} hint={casesText.noteHint} value={note} onChange={setNote} />
    </FormSheet>
  );
}

function Refilings({ id }: { id: string }) {
  const { first, grow } = useGrowingList(10);
  return (
    <div className="stack tight">
      <h3>{words.changes}</h3>
      <Loaded live={useQuery(AdminRefilingsDocument, { id, first })}>
        {({ case: found }) =>
          found ? (
            <>
              <ul className="admin-list admin-ids" aria-label={words.changes}>
                {found.refilings.nodes.map(({ record, changes }) => (
                  <li key={record}>
                    <span className="naming">
                      {capitalise(changes.join("; "))}
                      <span>{record}</span>
                    </span>
                  </li>
                ))}
              </ul>
              <ShowMore page={found.refilings} onPress={grow} />
            </>
          ) : (
            <p className="muted">{casesText.gone}</p>
          )
        }
      </Loaded>
    </div>
  );
}
