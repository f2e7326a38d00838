import "./strip.css";
import { Siren } from "lucide-react";
import { useState } from "react";
import { useNow } from "../api/clock";
import { RunningEmergenciesDocument, type RunningEmergencyFragment } from "../api/generated";
import { useQuery } from "../api/useLive";
import { Button } from "../components/Button";
import { care } from "../text/care";
import { formatTimeLeft } from "../text/format";
import { EndEmergencySheet } from "../workspace/care/EndEmergencySheet";
import { routeToView } from "../workspace/view";

const words = care.emergency;

/** Keeps, for each patient, the emergency that ends last. */
function oncePerPatient(emergencies: RunningEmergencyFragment[]): RunningEmergencyFragment[] {
  const byEnd = [...emergencies].sort((a, b) => Date.parse(a.until) - Date.parse(b.until));
  return [...new Map(byEnd.map((emergency) => [emergency.patient?.id ?? emergency.id, emergency])).values()];
}

/** Stands above every staff page for as long as an emergency runs. */
export function EmergencyBanner() {
  const emergencies = useQuery(RunningEmergenciesDocument, {}).data?.me.emergencies ?? [];
  const [ending, setEnding] = useState<RunningEmergencyFragment>();
  const now = useNow();
  return (
    <>
      <div className="emergencies" role="status">
        {oncePerPatient(emergencies).map((emergency) => (
          <div key={emergency.id} className="strip" data-tone="bad">
            <Siren aria-hidden />
            <p>
              <strong>{words.banner}</strong>
              {emergency.patient && (
                <>
                  {" · "}
                  <a href={routeToView({ focus: emergency.patient.id })}>{emergency.patient.name}</a>
                </>
              )}
              {` · ${formatTimeLeft(emergency.until, now)} · ${words.incomplete}`}
            </p>
            <Button
              small
              aria-label={emergency.patient ? words.end.openFor(emergency.patient.name) : undefined}
              onPress={() => setEnding(emergency)}
            >
              {words.end.open}
            </Button>
          </div>
        ))}
      </div>
      {ending && <EndEmergencySheet emergency={ending} whose="own" onClose={() => setEnding(undefined)} />}
    </>
  );
}
