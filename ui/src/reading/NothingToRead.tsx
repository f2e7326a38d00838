import { FileX } from "lucide-react";
import { readingText } from "../text/reading";

const words = readingText.sharing;

interface Props {
  records: { name: string; hasContent: boolean }[];
  deidentified?: boolean;
}

/** Says before a share which of its records give the other person nothing to read. */
export function NothingToRead({ records, deidentified }: Props) {
  const empty = records.filter(({ hasContent }) => deidentified || !hasContent).map(({ name }) => name);
  if (empty.length === 0) return null;
  const inFull =
    empty.length === records.length ? words.all(empty.length) : words.some(empty, records.length);
  return (
    <p className="callout" data-tone={deidentified ? "neutral" : "wait"}>
      <FileX aria-hidden />
      {deidentified ? words.deidentified : inFull}
    </p>
  );
}
