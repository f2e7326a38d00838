import { useState } from "react";
import {
  AdminSettleRefilingsDocument,
  AdminWaitingRefilingsDocument,
  type AdminWaitingRefilingsQuery,
} from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Field, Radios, Tick } from "../../components/Fields";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { casesText, reviewsText } from "../../text/admin";
import { formatMoment } from "../../text/format";
import { FormSheet } from "../parts/FormSheet";
import { labelOf } from "./RefilingSheet";
import { type Verdict, verdicts } from "./VerdictSheet";

type Waiting = AdminWaitingRefilingsQuery["cases"]["nodes"][number];

const words = reviewsText.misfiled;
const options = verdicts.map((value) => ({ value, label: labelOf(value) }));

/** One import can open a case for each of many patients. This gives them one decision. */
export function SeveralRefilings() {
  const [open, setOpen] = useState(false);
  const waiting = useQuery(AdminWaitingRefilingsDocument, { first: 0 }).data?.cases.totalCount ?? 0;
  return (
    <>
      {waiting > 1 && (
        <div className="admin-buttons">
          <Button onPress={() => setOpen(true)}>{words.several.open}</Button>
        </div>
      )}
      {open && <SeveralRefilingsSheet onClose={() => setOpen(false)} />}
    </>
  );
}

function SeveralRefilingsSheet({ onClose }: { onClose(): void }) {
  const { first, grow } = useGrowingList(50);
  const live = useQuery(AdminWaitingRefilingsDocument, { first });
  const [ticked, setTicked] = useState<Waiting[]>([]);
  const [verdict, setVerdict] = useState<Verdict>();
  const [note, setNote] = useState("");
  const cases = ticked.map(({ id }) => id);
  // A ticked case stays listed when it no longer waits, so that what is sent is what is shown.
  const listed = [
    ...new Map([...(live.data?.cases.nodes ?? []), ...ticked].map((item) => [item.id, item])).values(),
  ];

  function tick(items: Waiting[], on: boolean) {
    const ids = items.map(({ id }) => id);
    setTicked([...ticked.filter(({ id }) => !ids.includes(id)), ...(on ? items : [])]);
  }

  return (
    <FormSheet
      title={words.several.open}
      confirm={words.save}
      done={({ settleRefilings: settled }) =>
        words.several.done(settled[0]?.state === "ACCEPTED", settled.length)
      }
      ready={cases.length > 0 && verdict !== undefined}
      onSubmit={() => mutate(AdminSettleRefilingsDocument, { cases, accept: verdict === "ACCEPTED", note })}
      onClose={onClose}
    >
      <p className="muted">{words.several.intro}</p>
      <Loaded live={live}>
        {({ cases: page }) => (
          <>
            {[...new Set(listed.map(({ from }) => from))].map((from) => (
              <OneImport
                key={from}
                at={from}
                items={listed.filter((item) => item.from === from)}
                ticked={cases}
                onTick={tick}
              />
            ))}
            <ShowMore page={page} onPress={grow} />
          </>
        )}
      </Loaded>
      <Radios look="cards" label={words.verdict} options={options} value={verdict} onChange={setVerdict} />
      <Field label={casesText.note} hint={casesText.noteHint} value={note} onChange={setNote} />
    </FormSheet>
  );
}

interface ImportProps {
  at: string;
  items: Waiting[];
  ticked: string[];
  onTick(items: Waiting[], on: boolean): void;
}

function OneImport({ at, items, ticked, onTick }: ImportProps) {
  return (
    <div className="stack tight">
      <h3>{words.several.fromImport(formatMoment(at))}</h3>
      {items.length > 1 && (
        <Tick
          label={words.several.tickAll(items.length)}
          checked={items.every(({ id }) => ticked.includes(id))}
          onChange={(on) => onTick(items, on)}
        />
      )}
      {items.map((item) => (
        <Tick
          key={item.id}
          label={item.summary}
          hint={changesOf(item)}
          checked={ticked.includes(item.id)}
          onChange={(on) => onTick([item], on)}
        />
      ))}
    </div>
  );
}

function changesOf({ refilings: { nodes, totalCount } }: Waiting): string {
  const shown = nodes.map(({ record, changes }) => `${record}: ${changes.join(", ")}`);
  const more = totalCount > nodes.length ? [words.several.more(totalCount - nodes.length)] : [];
  return [...shown, ...more].join("; ");
}
