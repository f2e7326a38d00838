import { Select } from "../components/Fields";
import { navigate } from "../route";
import { useViewer } from "../shell/viewer";
import { portalText } from "../text/portal";
import { type Represented, useChart, usePortalRoutes } from "./chart";

const words = portalText.actingFor;

/** Tells an agent whose records these are, and lets them pick another patient. */
export function ActingFor({ represents }: { represents: Represented[] }) {
  const { patient, own } = useChart();
  const { person } = useViewer();
  const routes = usePortalRoutes();
  if (own && represents.length === 1) return null;
  return (
    <div className="acting-for">
      {represents.length === 1 ? (
        <p>{words.only(patient.name)}</p>
      ) : (
        <Select
          label={words.label}
          options={represents.map(({ id, name }) => ({
            value: id,
            label: id === person?.id ? words.self(name) : name,
          }))}
          value={patient.id}
          onChange={(id) => navigate(routes.here({ for: id }))}
        />
      )}
    </div>
  );
}
