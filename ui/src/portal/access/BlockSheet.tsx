import { useState } from "react";
import { CreateBlockDocument, type Kind } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { Button } from "../../components/Button";
import { Select } from "../../components/Fields";
import { useViewer } from "../../shell/viewer";
import { blocksText } from "../../text/blocks";
import { nameRecord } from "../../text/format";
import { accessText } from "../../text/portalAccess";
import { recordsText } from "../../text/portalRecords";
import { text } from "../../text/strings";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { PickedNode } from "../controls/PickedNode";
import { Preview, usePreview } from "../controls/Preview";
import { isVital } from "../records/protection";

const GROUPS: Kind[] = ["TEAM", "WARD", "INSTITUTION"];
const words = accessText.blocks;

const choices = (none: string, terms: { name: string; label: string }[]) => [
  { value: "", label: none },
  ...terms.map(({ name, label }) => ({ value: name, label })),
];

interface Props {
  person?: Named;
  record?: { id: string; name: string; date: string | null; segment: string; patient: { id: string } };
  onClose(): void;
}

export function BlockSheet({ person, record, onClose }: Props) {
  const { patient, segments } = useChart();
  const { roles } = useViewer().vocabulary;
  const [whom, setWhom] = useState<{ node?: Named; role?: string; byRole?: boolean }>({ node: person });
  const [segment, setSegment] = useState("");
  const chosen = Boolean(whom.node || whom.role);
  const hidden = record?.segment ?? segment;
  const input = {
    patient: (record?.patient ?? patient).id,
    blocked: whom.node?.id,
    role: whom.role || undefined,
    segment: segment || undefined,
    record: record?.id,
  };
  const preview = usePreview(chosen ? { choice: { block: input } } : undefined);

  return (
    <ActionSheet
      title={words.add}
      confirm={words.confirm}
      danger
      entered={whom.node !== person}
      disabled={!preview.allowed}
      warning={chosen && (hidden === "" || isVital(hidden)) && recordsText.warning.block}
      action={() => mutate(CreateBlockDocument, { input })}
      done={({ createBlock }) => blocksText.made(createBlock.summary)}
      onClose={onClose}
    >
      {!whom.byRole && (
        <PickedNode
          label={words.who}
          kinds={["STAFF", "RELATIVE", ...GROUPS]}
          value={whom.node}
          onChange={(node) => setWhom({ node })}
        />
      )}
      {(whom.byRole || (whom.node && GROUPS.includes(whom.node.kind))) && (
        <Select
          label={whom.byRole ? words.role : text.share.groupRole}
          options={choices(whom.byRole ? words.chooseRole : text.share.everyRole, roles)}
          value={whom.role ?? ""}
          onChange={(role) => setWhom({ ...whom, role })}
        />
      )}
      {!whom.node && (
        <Button look="quiet" small onPress={() => setWhom({ byRole: !whom.byRole })}>
          {whom.byRole ? words.byName : words.byRole}
        </Button>
      )}
      {record && <p>{words.onlyRecord(nameRecord(record))}</p>}
      {chosen && !record && (
        <Select
          label={words.from}
          options={choices(words.allRecords, segments)}
          value={segment}
          onChange={setSegment}
        />
      )}
      {chosen && <Preview preview={preview} />}
      {chosen && <p className="muted small">{words.effect}</p>}
    </ActionSheet>
  );
}
