import type { ReactNode } from "react";
import type { Kind } from "../../api/generated";
import { Button } from "../../components/Button";
import { KindIcon } from "../../components/KindIcon";
import { Section } from "../../components/Section";
import { useViewer } from "../../shell/viewer";
import { capitalise, formatList } from "../../text/format";
import { text } from "../../text/workspace";
import { adjust } from "../view";
import { type Filters, useFilters } from "./lens";
import { GRANTS } from "./project";

const KINDS: Kind[] = ["PATIENT", "RECORD", "STAFF", "TEAM", "WARD", "INSTITUTION", "RELATIVE"];
const nodeSorts = KINDS.map((name) => ({ name, label: text.kinds[name] }));

function useLinkSorts() {
  const { relations } = useViewer().vocabulary;
  return [{ name: GRANTS, label: text.filters.grants }, ...relations];
}

const clear = (
  <Button look="quiet" small onPress={() => adjust({ hide: undefined, highlight: undefined })}>
    {text.filters.clear}
  </Button>
);

export function FilterPanel() {
  return (
    <>
      <Section title={text.filters.nodes}>
        <ul>
          {nodeSorts.map((sort) => (
            <FilterRow key={sort.name} {...sort} icon={<KindIcon kind={sort.name} />} />
          ))}
        </ul>
      </Section>
      <Section title={text.filters.links}>
        <ul>
          {useLinkSorts().map((sort) => (
            <FilterRow key={sort.name} {...sort} />
          ))}
        </ul>
      </Section>
    </>
  );
}

function FilterRow({ name, label, icon }: { name: string; label: string; icon?: ReactNode }) {
  const filters = useFilters();

  /** Nothing is both hidden and highlighted. */
  function toggle(effect: keyof Filters) {
    const next = (list: keyof Filters) => {
      const others = filters[list].filter((other) => other !== name);
      return (list === effect && !filters[list].includes(name) ? [...others, name] : others).join();
    };
    adjust({ hide: next("hide"), highlight: next("highlight") });
  }

  return (
    <li className="row filter">
      {icon}
      <span className="naming">{capitalise(label)}</span>
      {(["highlight", "hide"] as const).map((effect) => (
        <Button
          key={effect}
          look="quiet"
          small
          aria-label={text.filters[effect](capitalise(label))}
          aria-pressed={filters[effect].includes(name)}
          onPress={() => toggle(effect)}
        >
          {text.filters.effects[effect]}
        </Button>
      ))}
    </li>
  );
}

/** Stays above the map, so that nobody takes a filtered chart for the whole one. */
export function FilterNotice() {
  const { hide, highlight } = useFilters();
  const sorts = [...nodeSorts, ...useLinkSorts()];
  const named = (names: string[]) =>
    formatList(sorts.filter(({ name }) => names.includes(name)).map(({ label }) => capitalise(label)));
  if (hide.length + highlight.length === 0) return null;
  return (
    <div className="strip" data-tone="neutral">
      <p role="status">
        {hide.length > 0 && text.filters.hiding(named(hide))}{" "}
        {highlight.length > 0 && text.filters.highlighting(named(highlight))}
      </p>
      {clear}
    </div>
  );
}
