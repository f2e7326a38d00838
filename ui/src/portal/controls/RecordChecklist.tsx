import { type KeyboardEvent, useMemo, useState } from "react";
import type { PortalListedFragment } from "../../api/generated";
import { Button } from "../../components/Button";
import { Tick } from "../../components/Fields";
import { SearchBox } from "../../components/Search";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { dotted } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { readingText } from "../../text/reading";
import { datesAmong } from "../../text/recordTime";
import { text } from "../../text/strings";
import { filterOver, toggleAll } from "./checklist";

const SHOWN_AT_FIRST = 10;
const words = recordsText.checklist;

interface Props {
  records: PortalListedFragment[];
  chosen: string[];
  onChange(chosen: string[]): void;
}

/** Enter in the filter would send the form around the list, with whatever is ticked so far. */
function keepEnterInFilter(event: KeyboardEvent) {
  if (event.key === "Enter" && event.target instanceof Element && event.target.matches("[type=search]")) {
    event.preventDefault();
  }
}

export function RecordChecklist({ records, chosen, onChange }: Props) {
  const [filter, setFilter] = useState("");
  const { first, grow } = useGrowingList(SHOWN_AT_FIRST);

  const matching = useMemo(() => filterOver(records), [records]);
  const dateOf = useMemo(() => datesAmong(records), [records]);
  const matches = matching(filter);
  const shown = matches.slice(0, first);
  const ticked = new Set(chosen);
  const found = matches.map(({ id }) => id);
  const tickedAmongFound = found.filter((id) => ticked.has(id)).length;

  return (
    <fieldset className="stack tight" onKeyDownCapture={keepEnterInFilter}>
      <legend className="visually-hidden">{words.label}</legend>
      {records.length > SHOWN_AT_FIRST && (
        <SearchBox label={words.filter} value={filter} onChange={setFilter} />
      )}
      <div className="row spread">
        <span className="muted small" role="status">
          {words.chosen(chosen.length, records.length, chosen.length - tickedAmongFound)}
        </span>
        {found.length > 0 && (
          <Button look="quiet" small onPress={() => onChange(toggleAll(chosen, found))}>
            {(tickedAmongFound < found.length ? words.all : words.none)(found.length)}
          </Button>
        )}
      </div>
      {filter && matches.length === 0 && <p className="muted small">{text.search.nothing(filter)}</p>}
      <div>
        {shown.map((record) => (
          <Tick
            key={record.id}
            label={record.name}
            hint={dotted(
              dateOf(record),
              record.description,
              record.hasContent ? null : readingText.sharing.mark,
            )}
            checked={ticked.has(record.id)}
            onChange={(on) =>
              onChange(on ? [...chosen, record.id] : chosen.filter((other) => other !== record.id))
            }
          />
        ))}
      </div>
      <ShowMore page={{ totalCount: matches.length, nodes: shown }} onPress={grow} />
    </fieldset>
  );
}
