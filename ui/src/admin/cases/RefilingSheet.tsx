import { AdminRefilingsDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { casesText, reviewsText } from "../../text/admin";
import { capitalise } from "../../text/format";
import type { Case } from "./CaseList";
import { type Verdict, VerdictSheet } from "./VerdictSheet";

const words = reviewsText.misfiled;

export const labelOf = (verdict: Verdict) => (
  <span className="naming">
    <strong>{words.verdicts[verdict].label}</strong>
    <span>{words.verdicts[verdict].follows}</span>
  </span>
);

/** The review of records that their source has under another patient, holder, segment or ward. */
export function RefilingSheet({ item, onClose }: { item: Case; onClose(): void }) {
  return (
    <VerdictSheet
      item={item}
      words={words}
      look="cards"
      labelOf={labelOf}
      savedAs={(verdict) => words.verdicts[verdict].done}
      onClose={onClose}
    >
      {item.state === "OPEN" && <Refilings id={item.id} />}
    </VerdictSheet>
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
              <ul className="admin-list" aria-label={words.changes}>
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
