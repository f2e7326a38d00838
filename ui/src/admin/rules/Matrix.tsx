import { useState } from "react";
import { Radios } from "../../components/Fields";
import { Section } from "../../components/Section";
import { rulesText } from "../../text/adminRules";
import { type Edits, type Row, type Rules, type Settings, withCell, withRow } from "./draft";
import { Grid } from "./Grid";
import { CellSheet, RowSheet } from "./sheets";

const stances = [
  { value: "closed", name: rulesText.closed, meaning: rulesText.closedMeaning },
  { value: "open", name: rulesText.open, meaning: rulesText.openMeaning },
].map(({ value, name, meaning }) => ({
  value,
  label: (
    <span className="naming">
      <strong>{name}</strong>
      <span>{meaning}</span>
    </span>
  ),
}));

interface Props {
  /** With the edits laid over them. */
  rules: Rules;
  saved: Rules;
  edits: Edits;
  onEdit(edits: Edits): void;
  onChange(settings: Partial<Settings>): void;
  onReset(row: Row): void;
}

export function Matrix({ rules, saved, edits, onEdit, onChange, onReset }: Props) {
  const [opened, setOpened] = useState<{ role: string; segment?: string }>();
  const isOpened = ({ role }: Row) => role.name === opened?.role;
  const row = rules.rows.find(isOpened);
  const segment = opened?.segment;
  const close = () => setOpened(undefined);
  const title = rules.open ? rulesText.restrictions : rulesText.permissions;

  return (
    <>
      <div className="matrix-stance">
        <Radios
          look="cards"
          label={rulesText.access}
          options={stances}
          value={rules.open ? "open" : "closed"}
          onChange={(stance) => onChange({ open: stance === "open" })}
        />
      </div>
      <Section title={title}>
        <Grid
          label={title}
          rows={rules.rows}
          baseline={saved.rows}
          differsNote={rulesText.changed}
          asRestrictions={rules.open}
          onOpen={(role, cell) => setOpened({ role, segment: cell })}
        />
      </Section>
      {row && segment && (
        <CellSheet
          row={row}
          rules={rules}
          segment={segment}
          onDone={(permitted) => onEdit(withCell(edits, row, segment, permitted))}
          onClose={close}
        />
      )}
      {row && !segment && (
        <RowSheet
          row={row}
          rules={rules}
          onDone={(edit) => onEdit(withRow(edits, row.role.name, edit))}
          onReset={saved.rows.find(isOpened)?.edited ? () => onReset(row) : undefined}
          onClose={close}
        />
      )}
    </>
  );
}
