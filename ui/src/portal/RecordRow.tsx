import { ChevronDown, Share2 } from "lucide-react";
import { useState } from "react";
import type { RecordNode } from "../api/types";
import { Button } from "../components/Button";
import { modeIcons } from "../components/modeIcons";
import { ShareSheet } from "../sharing/ShareSheet";
import { recordSubject } from "../sharing/subject";
import { dotted, formatDay } from "../text/format";
import { text } from "../text/strings";
import { ModeSheet } from "./ModeSheet";

export function RecordRow({ record }: { record: RecordNode }) {
  const [sheet, setSheet] = useState<"mode" | "share">();
  const close = () => setSheet(undefined);
  const mode = text.modes[record.mode].label;

  return (
    <div className="record-row">
      <span className="naming">
        <strong>{record.name}</strong>
        <span>{dotted(record.date && formatDay(record.date), record.holder?.name)}</span>
      </span>
      <div className="row spread">
        <Button
          small
          icon={modeIcons[record.mode]}
          aria-label={text.portal.changeMode(mode, record.name)}
          onPress={() => setSheet("mode")}
        >
          {mode}
          <ChevronDown aria-hidden />
        </Button>
        {record.shareable && (
          <Button
            look="quiet"
            small
            icon={Share2}
            aria-label={text.share.openFor(record.name)}
            onPress={() => setSheet("share")}
          >
            {text.share.open}
          </Button>
        )}
      </div>
      {sheet === "mode" && (
        <ModeSheet
          title={record.name}
          current={record.mode}
          findRecords={async () => [record.id]}
          onClose={close}
        />
      )}
      {sheet === "share" && <ShareSheet subject={recordSubject(record)} onClose={close} />}
    </div>
  );
}
