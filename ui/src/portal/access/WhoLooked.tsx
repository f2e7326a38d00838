import { Download, Eye } from "lucide-react";
import { useId } from "react";
import { useLive } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Facts } from "../../components/Facts";
import { Empty, Loaded } from "../../components/Feedback";
import { Radios } from "../../components/Fields";
import { KindIcon } from "../../components/KindIcon";
import { NodeMark } from "../../components/NodeLabel";
import { Section } from "../../components/Section";
import { useGrowingList } from "../../components/ShowMore";
import { navigate } from "../../route";
import { formatPosition } from "../../text/format";
import { accessText } from "../../text/portalAccess";
import { useChart, usePortalRoutes } from "../chart";
import { newestEntries, PAGE } from "./entries";
import { PastEmergencies } from "./PastEmergencies";
import { Titles } from "./Titles";
import { type Visit, visitsByDay } from "./visits";

const LOOKS = ["read", "see", "breakGlass", "redeemPass"];
const words = accessText.looked;
const timeFormat = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });

export default function WhoLooked() {
  const patient = useChart().patient.id;
  const routes = usePortalRoutes();
  const show = routes.params.get("show") === "all" ? "all" : "";
  const { first, grow } = useGrowingList(2 * PAGE);
  const filter = { patient, othersOnly: true, acts: show ? undefined : LOOKS };
  const live = useLive(JSON.stringify([filter, first]), () => newestEntries(filter, first));

  return (
    <>
      <p className="muted">{words.intro}</p>
      <PastEmergencies />
      <Radios
        look="segments"
        label={words.show}
        options={[
          { value: "", label: words.looks },
          { value: "all", label: words.everything },
        ]}
        value={show}
        onChange={(chosen) => navigate(routes.here({ show: chosen }))}
      />
      <a
        className="portal-download"
        href={`/audit/export?${new URLSearchParams({ format: "csv", patient })}`}
        download
      >
        <Download aria-hidden />
        {words.download}
      </a>
      <Loaded live={live}>
        {({ nodes, more }) => (
          <>
            {nodes.length === 0 && <Empty icon={Eye} title={words.none} hint={words.noneHint} />}
            {visitsByDay(nodes).map(({ day, visits }) => (
              <Section key={day} title={day}>
                {visits.map((visit) => (
                  <VisitCard key={visit.latest.id} visit={visit} />
                ))}
              </Section>
            ))}
            {more && (
              <Button look="quiet" small onPress={grow}>
                {words.earlier}
              </Button>
            )}
          </>
        )}
      </Loaded>
    </>
  );
}

function VisitCard({ visit: { latest, earliest, emergency, read, seen, deeds } }: { visit: Visit }) {
  const titleId = useId();
  const { actor, position } = latest;
  const times = new Set([earliest, latest].map(({ at }) => timeFormat.format(new Date(at))));
  return (
    <article
      className="card stack tight portal-visit"
      data-emergency={emergency || undefined}
      aria-labelledby={titleId}
    >
      <div className="row">
        <KindIcon kind={actor?.kind ?? "OPERATOR"} />
        <div className="naming">
          <h3 id={titleId}>{actor?.name ?? words.system}</h3>
          <span>
            <NodeMark node={actor} />
            {position ? formatPosition(position) : actor?.description}
          </span>
        </div>
      </div>
      <p className="row muted small">
        {[...times].join("–")}
        {emergency && (
          <span className="badge" data-tone="bad">
            {accessText.readers.emergency}
          </span>
        )}
      </p>
      {read.size + seen.size > 0 && (
        <Facts>
          <Titles label={words.read} titles={[...read.values()]} />
          <Titles label={words.seen} titles={[...seen.values()]} />
        </Facts>
      )}
      {[...deeds].map((deed) => (
        <p key={deed} className="small">
          {deed}
        </p>
      ))}
    </article>
  );
}
