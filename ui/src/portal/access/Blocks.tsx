import { Ban } from "lucide-react";
import { useState } from "react";
import { type BlockSummaryFragment, BlocksDocument } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Empty, Loaded } from "../../components/Feedback";
import { KindIcon } from "../../components/KindIcon";
import { liftBlock, RemainingBlocks } from "../../components/lifting";
import { ShowMore, useGrowingList } from "../../components/ShowMore";
import { dotted, formatDay } from "../../text/format";
import { accessText } from "../../text/portalAccess";
import { useChart } from "../chart";
import { ActionSheet } from "../controls/ActionSheet";
import { Explained } from "../controls/Explained";
import { Preview, usePreview } from "../controls/Preview";
import { BlockSheet } from "./BlockSheet";

const words = accessText.blocks;

export default function Blocks() {
  const { first, grow } = useGrowingList(20);
  const live = useQuery(BlocksDocument, { patient: useChart().patient.id, first });
  const [adding, setAdding] = useState(false);
  const [lifting, setLifting] = useState<BlockSummaryFragment>();

  return (
    <>
      <p className="muted">{words.intro}</p>
      <div className="portal-tools">
        <Button look="primary" icon={Ban} onPress={() => setAdding(true)}>
          {words.add}
        </Button>
      </div>
      <Loaded live={live}>
        {({ blocks }) => (
          <>
            {blocks.totalCount === 0 && <Empty icon={Ban} title={words.none} hint={words.noneHint} />}
            <ul className="card portal-list">
              {blocks.nodes.map((block) => (
                <li key={block.id} className="row">
                  <KindIcon kind={block.blocked?.kind ?? "TEAM"} />
                  <Explained
                    label={block.summary}
                    meaning={dotted(words.since(formatDay(block.from)), block.liftable ? "" : words.notYours)}
                  />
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
      {adding && <BlockSheet onClose={() => setAdding(false)} />}
      {lifting && <LiftSheet block={lifting} onClose={() => setLifting(undefined)} />}
    </>
  );
}

function LiftSheet({ block, onClose }: { block: BlockSummaryFragment; onClose(): void }) {
  const preview = usePreview({ choice: { liftBlock: block.id } });
  return (
    <ActionSheet
      title={words.liftTitle}
      confirm={words.liftConfirm}
      disabled={!preview.allowed}
      action={() => liftBlock(block.id)}
      done={(confirmation) => confirmation}
      onClose={onClose}
    >
      <strong>{block.summary}</strong>
      <RemainingBlocks block={block} />
      <Preview preview={preview} />
    </ActionSheet>
  );
}
