import { AdminInstitutionsDocument } from "../../api/generated";
import { request } from "../../api/graphql";
import { type Live, useLive } from "../../api/useLive";
import { Select } from "../../components/Fields";
import { amendRoute } from "../../route";
import { useViewer } from "../../shell/viewer";
import { adminText } from "../../text/admin";
import { useParam } from "./params";

/** The institution that a page is about: an administrator's own, or the one that the operator picks. */
export function useInstitution({ orWholeSite = false } = {}) {
  const own = useViewer().position?.institution.id;
  const wanted = useParam("institution");
  const listed = useLive(own ?? "", async () =>
    own ? [] : (await request(AdminInstitutionsDocument, {})).nodes.nodes.filter(({ partner }) => !partner),
  );

  const options = (listed.data ?? []).map(({ id, name }) => ({ value: id, label: name }));
  if (orWholeSite) options.unshift({ value: "", label: adminText.wholeSite });
  const picked = (options.find(({ value }) => value === wanted) ?? options[0])?.value;
  const scope: Live<{ institution?: string }> = {
    ...listed,
    data: listed.data && { institution: own ?? (picked || undefined) },
  };
  const picker = !own && options.length > 0 && (
    <Select
      label={adminText.institution}
      options={options}
      value={picked}
      onChange={(institution) => amendRoute({ institution })}
    />
  );
  return { scope, picker };
}
