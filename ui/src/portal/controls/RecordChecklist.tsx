import { useState } from "react";
import type { PortalListedFragment } from "../../api/generated";
import { Button } from "../../components/Button";
import { Tick } from "../../components/Fields";
import { SearchBox } from "../../components/Search";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { dotted, formatDay } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { readingText } from "../../text/reading";
import { text } from "../../text/strings";

const SHOWN_AT_FIRST = 10;
const words = recordsText.checklist;

const fold = (phrase: string) => phrase.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

interface Props {
  records: PortalListedFragment[];
  chosen: string[];
  onChange(chosen: string[]): void;
}

export function RecordChecklist({ records, chosen, onChange }: Props) {
  const [filter, setFilter] = useState("");
  const { first, grow } = useGrowingList(SHOWN_AT_FIRST);

  const wanted = fold(filter).split(/\s+/);
  const matches = records.filter(({ name, description }) => {
    const said = fold(`${name} ${description}`);
    return wanted.every((word) => said.includes(word));
  });
  const shown = matches.slice(0, first);
  const ticked = new Set(chosen);
  const unticked = matches.map(({ id }) => id).filter((id) => !ticked.has(id));

  return (
    <fieldset className="stack tight">
      <legend className="visually-hidden">{words.label}</legend>
      {records.length > SHOWN_AT_FIRST && (
        <SearchBox label={words.filter} value={filter} onChange={setFilter} />
      )}
      <div className="row spread">
        <span className="muted small" role="status">
          {words.chosen(chosen.length, records.length)}
        </span>
        <Button
          look="quiet"
          small
          onPress={() => onChange(unticked.length > 0 ? [...chosen, ...unticked] : [])}
        >
          {unticked.length > 0 ? words.all(matches.length) : words.none}
        </Button>
      </div>
      {filter && matches.length === 0 && <p className="muted small">{text.search.nothing(filter)}</p>}
      <div>
        {shown.map(({ id, name, description, date, hasContent }) => (
          <Tick
            key={id}
            label={name}
            hint={dotted(date && formatDay(date), description, hasContent ? null : readingText.sharing.mark)}
            checked={ticked.has(id)}
            onChange={(on) => onChange(on ? [...chosen, id] : chosen.filter((other) => other !== id))}
          />
        ))}
      </div>
      <ShowMore page={{ totalCount: matches.length, nodes: shown }} onPress={grow} />
    </fieldset>
  );
}
