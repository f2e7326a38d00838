import { type BlockSummaryFragment, LiftBlockDocument } from "../api/generated";
import { mutate } from "../api/graphql";
import { blocksText } from "../text/blocks";

/** Lifts a block, and gives the confirmation. That says whether another block still applies. */
export async function liftBlock(id: string): Promise<string> {
  const { remainingBlocks } = (await mutate(LiftBlockDocument, { id })).liftBlock;
  const [first] = remainingBlocks;
  return first ? blocksText.stillBlocked(remainingBlocks.length, first.summary) : blocksText.lifted;
}

/** Says beforehand which blocks would go on shutting out the same people. */
export function RemainingBlocks({ block: { remainingBlocks } }: { block: BlockSummaryFragment }) {
  if (remainingBlocks.length === 0) return null;
  return (
    <div className="callout" data-tone="wait">
      <div>
        <strong>{blocksText.remain(remainingBlocks.length)}</strong>
        {remainingBlocks.map(({ id, summary }) => (
          <p key={id}>{summary}</p>
        ))}
      </div>
    </div>
  );
}
