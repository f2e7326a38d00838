import { CopyCheck } from "lucide-react";
import type { ReactNode } from "react";
import { AdminDuplicatesDocument, AdminOneCaseDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded } from "../../components/Feedback";
import { NodeLabel } from "../../components/NodeLabel";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { routeToPage } from "../../shell/pages";
import { casesText } from "../../text/admin";
import { capitalise } from "../../text/format";
import { type Case, CaseCard } from "./CaseList";
import type { Pair } from "./proposals";

const words = casesText.duplicates;

function LinkToDuplicates({ opened, label }: { opened?: string; label: string }) {
  const href = routeToPage("confirmations", { view: "duplicates", case: opened });
  return (
    <a className="button" data-look="plain" href={href}>
      {label}
    </a>
  );
}

export function Duplicates({ onPropose }: { onPropose(pair: Pair): void }) {
  const { first, grow } = useGrowingList(20);
  return (
    <Loaded live={useQuery(AdminDuplicatesDocument, { first })}>
      {({ duplicatePatients: page }) =>
        page.totalCount === 0 ? (
          <Empty icon={CopyCheck} title={casesText.nothing.duplicates} hint={words.nothingHint} />
        ) : (
          <div className="stack">
            <p className="muted">{words.intro}</p>
            {page.nodes.map(({ patient, into, why, case: open }) => (
              <article
                key={JSON.stringify([patient.id, into.id])}
                className="card stack"
                aria-label={words.pair(patient.name, into.name)}
              >
                <div className="admin-filters">
                  {[patient, into].map((chart) => (
                    <p key={chart.id} className="row">
                      <NodeLabel node={chart} />
                    </p>
                  ))}
                </div>
                <p>{capitalise(why)}.</p>
                <div className="admin-buttons">
                  {open && <LinkToDuplicates opened={open.id} label={words.openCase} />}
                  {/* A suggestion that is not for the viewer may be for nobody. */}
                  {!open?.settleable && !open?.reason && (
                    <Button onPress={() => onPropose({ duplicate: patient.id, into: into.id })}>
                      {words.propose}
                    </Button>
                  )}
                </div>
              </article>
            ))}
            <ShowMore page={page} onPress={grow} />
          </div>
        )
      }
    </Loaded>
  );
}

/** The case to which a pair of duplicates has led. The children are its buttons. */
export function OneCase({ id, children }: { id: string; children(item: Case): ReactNode }) {
  return (
    <div className="stack">
      <Loaded live={useQuery(AdminOneCaseDocument, { id })}>
        {({ case: item }) =>
          item ? <CaseCard item={item}>{children(item)}</CaseCard> : <p className="muted">{casesText.gone}</p>
        }
      </Loaded>
      <div className="admin-buttons">
        <LinkToDuplicates label={words.back} />
      </div>
    </div>
  );
}
