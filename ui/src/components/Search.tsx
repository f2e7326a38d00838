import { Search as SearchIcon, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Input, Label, SearchField } from "react-aria-components";
import { type Kind, SearchDocument, type SearchQuery } from "../api/generated";
import { useQuery } from "../api/useLive";
import { text } from "../text/strings";
import { IconButton } from "./Button";
import { Loaded } from "./Feedback";
import { ShowMore, useGrowingList } from "./ShowMore";

const TYPING_PAUSE_MS = 120;

interface BoxProps {
  label: string;
  showLabel?: boolean;
  placeholder?: string;
  autoFocus?: boolean;
  /** The keys that lead to it, as aria-keyshortcuts writes them. */
  shortcuts?: string;
  value: string;
  onChange(value: string): void;
}

export function SearchBox({ label, showLabel, placeholder, shortcuts, ...field }: BoxProps) {
  return (
    <SearchField {...field} className="field">
      <Label className={showLabel ? "field-label" : "visually-hidden"}>{label}</Label>
      <div className="search-box">
        <SearchIcon aria-hidden />
        <Input placeholder={placeholder ?? label} autoComplete="off" aria-keyshortcuts={shortcuts} />
        {field.value && <IconButton icon={X} label={text.search.clear} />}
      </div>
    </SearchField>
  );
}

export function useAfterPause(words: string): string {
  const [settled, setSettled] = useState(words);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(words), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [words]);
  return settled;
}

export type Found = SearchQuery["search"]["nodes"][number];

interface ResultsProps {
  words: string;
  kinds?: Kind[];
  /** The patient whose records come first. */
  chart?: string;
  /** Also finds those who were removed. Only a privacy officer or the operator gets them. */
  includeRemoved?: boolean;
  children(node: Found): ReactNode;
}

export function SearchResults(props: ResultsProps) {
  return props.words.trim() ? <Matches {...props} /> : null;
}

function Matches({ words, kinds, chart, includeRemoved, children }: ResultsProps) {
  const { first, grow } = useGrowingList(8);
  const settled = useAfterPause(words.trim());
  const live = useQuery(SearchDocument, { text: settled, kinds, chart, includeRemoved, first });
  return (
    <Loaded live={live}>
      {({ search }) => (
        <div className="results stack tight">
          <p role="status" className={search.totalCount > 0 ? "visually-hidden" : "muted small"}>
            {search.totalCount > 0 ? text.search.found(search.totalCount) : text.search.nothing(settled)}
          </p>
          <ul aria-label={text.search.results}>
            {search.nodes.map((node) => (
              <li key={node.id}>{children(node)}</li>
            ))}
          </ul>
          <ShowMore page={search} onPress={grow} />
        </div>
      )}
    </Loaded>
  );
}
