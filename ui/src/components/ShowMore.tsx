import { useState } from "react";
import { text } from "../text/strings";
import { Button } from "./Button";

const LONGEST_PAGE = 10_000;

/** A list that grows from its start, so that a live update always refreshes all that is shown. */
export function useGrowingList(step: number) {
  const [first, setFirst] = useState(step);
  return { first, grow: () => setFirst(Math.min(first * 2, LONGEST_PAGE)) };
}

interface Props {
  page: { totalCount: number; nodes: unknown[] };
  onPress(): void;
}

export function ShowMore({ page, onPress }: Props) {
  const left = page.totalCount - page.nodes.length;
  if (left <= 0) return null;
  return (
    <Button look="quiet" small onPress={onPress}>
      {text.common.showMore(left)}
    </Button>
  );
}
