import { ChevronDown, Share2 } from "lucide-react";
import { useState } from "react";
import type { RecordSummaryFragment } from "../../api/generated";
import { Button } from "../../components/Button";
import { modeIcons } from "../../components/modeIcons";
import { ShareSheet } from "../../sharing/ShareSheet";
import { recordSubject } from "../../sharing/subject";
import { dotted, formatRecordDay, nameRecord } from "../../text/format";
import { recordsText } from "../../text/portalRecords";
import { formatDayAndTime } from "../../text/recordTime";
import { text } from "../../text/strings";
import { useChart, usePortalRoutes } from "../chart";
import { RecordModeSheet } from "./ModeSheet";

interface Props {
  record: RecordSummaryFragment;
  /** Adds the time to the day, for search results, which often have one title. */
  timed?: boolean;
}

export function RecordRow({ record, timed }: Props) {
  const [sheet, setSheet] = useState<"mode" | "share">();
  const close = () => setSheet(undefined);
  const routes = usePortalRoutes();
  // Search finds the records of everyone whom the reader acts for.
  const otherPatient = useChart().patient.id === record.patient.id ? undefined : record.patient;
  const mode = text.modes[record.mode].label;
  const when = timed ? formatDayAndTime(record) : formatRecordDay(record.date);

  return (
    <div className="record-row">
      <a
        className="naming"
        href={routes.here({ record: record.id, ...(otherPatient && { for: otherPatient.id }) })}
      >
        <strong>{record.name}</strong>
        <span>{dotted(otherPatient?.name, when, record.holder?.name)}</span>
      </a>
      <div className="row spread">
        <Button
          small
          icon={modeIcons[record.mode]}
          aria-label={recordsText.changeMode(mode, nameRecord(record))}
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
            aria-label={text.share.openFor(nameRecord(record))}
            onPress={() => setSheet("share")}
          >
            {text.share.open}
          </Button>
        )}
      </div>
      {sheet === "mode" && <RecordModeSheet record={record} onClose={close} />}
      {sheet === "share" && <ShareSheet subject={recordSubject(record)} onClose={close} />}
    </div>
  );
}
