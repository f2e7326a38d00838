import { useState } from "react";
import { Button } from "../../components/Button";
import { Fact } from "../../components/Facts";
import { formatList, formatSome } from "../../text/format";
import { text } from "../../text/strings";

/** Records' titles in one sentence, cut short until the reader asks for all. */
export function Titles({ label, titles }: { label: string; titles: string[] }) {
  const [all, setAll] = useState(false);
  if (titles.length === 0) return null;
  const whole = formatList(titles);
  const shown = all ? whole : formatSome(titles);
  return (
    <Fact label={label}>
      <p>{shown}</p>
      {shown !== whole && (
        <Button look="quiet" small onPress={() => setAll(true)}>
          {text.grants.showAll(titles.length)}
        </Button>
      )}
    </Fact>
  );
}
