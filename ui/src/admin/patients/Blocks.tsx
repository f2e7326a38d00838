import { Ban } from "lucide-react";
import { useState } from "react";
import { type BlockSummaryFragment, BlocksDocument, CreateBlockDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Loaded } from "../../components/Feedback";
import { Select } from "../../components/Fields";
import { liftBlock, RemainingBlocks } from "../../components/lifting";
import { Section } from "../../components/Section";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { useViewer } from "../../shell/viewer";
import { patientsText } from "../../text/adminPrivacy";
import { blocksText } from "../../text/blocks";
import { dotted, formatMoment } from "../../text/format";
import { FormSheet } from "../parts/FormSheet";
import { NodeField } from "../parts/NodeField";
import { RecordSelect } from "../parts/records";
import { termOptions } from "../parts/terms";

const words = patientsText.blocks;

export function Blocks({ patient }: { patient: string }) {
  const { first, grow } = useGrowingList(10);
  const [adding, setAdding] = useState(false);
  const [lifting, setLifting] = useState<BlockSummaryFragment>();
  const add = (
    <Button small icon={Ban} onPress={() => setAdding(true)}>
      {words.add}
    </Button>
  );

  return (
    <Section title={words.title} action={add}>
      <Loaded live={useQuery(BlocksDocument, { patient, first })}>
        {({ blocks }) => (
          <>
            {blocks.totalCount === 0 && <p className="muted">{words.none}</p>}
            <ul className="admin-list">
              {blocks.nodes.map((block) => (
                <li key={block.id}>
                  <p className="naming">
                    {block.summary}
                    <span>
                      {dotted(words.since(formatMoment(block.from)), block.liftable ? "" : words.notYours)}
                    </span>
                  </p>
                  {block.liftable && (
                    <Button small onPress={() => setLifting(block)}>
                      {words.lift}
                    </Button>
                  )}
                </li>
              ))}
            </ul>
            <ShowMore page={blocks} onPress={grow} />
          </>
        )}
      </Loaded>
      {adding && <BlockSheet patient={patient} onClose={() => setAdding(false)} />}
      {lifting && (
        <FormSheet
          title={words.liftTitle}
          confirm={words.lift}
          onSubmit={() => liftBlock(lifting.id)}
          done={(confirmation) => confirmation}
          onClose={() => setLifting(undefined)}
        >
          <p>{lifting.summary}</p>
          <RemainingBlocks block={lifting} />
        </FormSheet>
      )}
    </Section>
  );
}

function BlockSheet({ patient, onClose }: { patient: string; onClose(): void }) {
  const { roles, segments } = useViewer().vocabulary;
  const [blocked, setBlocked] = useState<string>();
  const [role, setRole] = useState("");
  const [{ segment, record }, setScope] = useState({ segment: "", record: "" });
  const scope = record ? { record } : { segment: segment || undefined };

  return (
    <FormSheet
      title={words.add}
      confirm={words.confirm}
      danger
      ready={Boolean(blocked || role)}
      onSubmit={() =>
        mutate(CreateBlockDocument, { input: { patient, blocked, role: role || undefined, ...scope } })
      }
      done={({ createBlock }) => blocksText.made(createBlock.summary)}
      onClose={onClose}
    >
      <p className="muted">{words.intro}</p>
      <NodeField
        label={words.who}
        kinds={["STAFF", "RELATIVE", "PATIENT", "TEAM", "WARD", "INSTITUTION"]}
        value={blocked}
        onChange={setBlocked}
      />
      <div className="field-pair">
        <Select
          label={words.role}
          options={[{ value: "", label: words.anyRole }, ...termOptions(roles)]}
          value={role}
          onChange={setRole}
        />
        <Select
          label={words.segment}
          options={[{ value: "", label: words.allRecords }, ...termOptions(segments)]}
          value={segment}
          onChange={(chosen) => setScope({ segment: chosen, record: "" })}
        />
      </div>
      {segment && (
        <RecordSelect
          label={words.segmentRecord}
          blank={words.wholeSegment}
          patient={patient}
          segment={segment}
          value={record}
          onChange={(chosen) => setScope({ segment, record: chosen })}
        />
      )}
    </FormSheet>
  );
}
