import {
  Ban,
  ChevronRight,
  FilePlus,
  HeartHandshake,
  Hospital,
  IdCard,
  type LucideIcon,
  Stethoscope,
  Ticket,
} from "lucide-react";
import { useState } from "react";
import { recordsText } from "../../text/portalRecords";
import { settingsText } from "../../text/portalSettings";
import { text } from "../../text/strings";
import { useChart, usePortalRoutes } from "../chart";
import { Explained } from "../controls/Explained";
import { pagesFor, settingPages } from "../pages";
import { DefaultModeSheet } from "../records/ModeSheet";

const entries: [keyof typeof settingPages, LucideIcon][] = [
  ["network", Hospital],
  ["trusted", Stethoscope],
  ["agents", HeartHandshake],
  ["blocks", Ban],
  ["passes", Ticket],
  ["details", IdCard],
];

function Entry({ icon: Icon, label, meaning }: { icon: LucideIcon; label: string; meaning: string }) {
  return (
    <>
      <span className="kind-icon" data-kind="RECORD">
        <Icon aria-hidden />
      </span>
      <Explained label={label} meaning={meaning} />
      <ChevronRight aria-hidden />
    </>
  );
}

export default function Settings() {
  const chart = useChart();
  const routes = usePortalRoutes();
  const [choosing, setChoosing] = useState(false);
  const mode = chart.patient.defaultMode ?? "CONTROL";
  const offered = pagesFor(chart);

  return (
    <>
      <ul className="card portal-list portal-menu">
        <li>
          <button type="button" className="row" onClick={() => setChoosing(true)}>
            <Entry icon={FilePlus} label={recordsText.mode.defaultTitle} meaning={text.modes[mode].label} />
          </button>
        </li>
        {entries
          .filter(([name]) => offered.includes(settingPages[name]))
          .map(([name, icon]) => (
            <li key={name}>
              <a className="row" href={routes.to(settingPages[name].path)}>
                <Entry icon={icon} label={settingPages[name].title} meaning={settingsText.hints[name]} />
              </a>
            </li>
          ))}
      </ul>
      {choosing && <DefaultModeSheet onClose={() => setChoosing(false)} />}
    </>
  );
}
