import { useState } from "react";
import { AdminInstitutionsDocument, type Kind } from "../../api/generated";
import { useQuery } from "../../api/useLive";
import { Problem } from "../../components/Feedback";
import { Select } from "../../components/Fields";
import { text } from "../../text/workspace";
import { useOnce } from "./useOnce";

/** Patients and staff have numbers, and an institution that registers them. */
export const isRegistered = (kind: Kind) => kind === "PATIENT" || kind === "STAFF";

export const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

interface Props {
  value: string;
  onChange(value: string): void;
}

export function TimeZoneField(props: Props) {
  // The browser's list may lack the stored zone, as it lacks UTC.
  const [zones] = useState(() => [
    ...new Set([props.value, ownZone, "UTC", ...Intl.supportedValuesOf("timeZone")]),
  ]);
  const options = zones.map((value) => ({ value, label: value.replaceAll("_", " ") }));
  return <Select label={text.structure.timeZone} options={options} {...props} />;
}

/** The operator's choice among the site's own institutions. */
export function HospitalField(props: Props) {
  const { data, error } = useOnce(useQuery(AdminInstitutionsDocument, {}));
  const own = data?.nodes.nodes.filter(({ partner }) => !partner);
  const none = {
    value: "",
    label: own?.length === 0 ? text.structure.noHospital : text.structure.chooseHospital,
  };
  const options = (own ?? []).map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      <Select
        label={text.structure.hospital}
        options={props.value ? options : [none, ...options]}
        {...props}
      />
      <Problem error={error} />
    </>
  );
}
