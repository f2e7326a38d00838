import { Plus } from "lucide-react";
import { useState } from "react";
import { PortalAllRecordsDocument, type PortalListedFragment } from "../../api/generated";
import { request } from "../../api/graphql";
import { useLive } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Chips, Field, Select, Tick } from "../../components/Fields";
import { optionsOf } from "../../sharing/wording";
import { labelOf, useViewer } from "../../shell/viewer";
import { drawText } from "../../text/collabDraw";
import { capitalise, dotted, nameRecord } from "../../text/format";
import { adds, isOnRecords } from "../actions";
import { newPermission, type Permission, type Seat } from "./draft";
import { Fold } from "./Fold";
import { seatOptions } from "./LimitFields";

const words = drawText.permission;

interface Props {
  permissions: Permission[];
  seats: Seat[];
  patient: string | undefined;
  onChange(permissions: Permission[]): void;
}

export function Permissions({ permissions, seats, patient, onChange }: Props) {
  const [added, setAdded] = useState<string>();
  const { data, pending } = useLive(patient ?? "", async () =>
    patient ? (await request(PortalAllRecordsDocument, { patient })).accessibleRecords.nodes : [],
  );
  // Until the next patient's records have come, those of the last one must not be on offer.
  const records = (!pending && data) || [];

  function add() {
    const permission = newPermission(permissions);
    setAdded(permission.key);
    onChange([...permissions, permission]);
  }

  return (
    <section aria-label={words.title}>
      <h3>{words.title}</h3>
      {permissions.map((permission, index) => (
        <PermissionFields
          key={permission.key}
          permission={permission}
          seats={seats}
          records={records}
          isNew={permission.key === added}
          onChange={(changed) => onChange(permissions.with(index, { ...permission, ...changed }))}
          onRemove={() => onChange(permissions.toSpliced(index, 1))}
        />
      ))}
      <Button look="quiet" small icon={Plus} onPress={add}>
        {words.add}
      </Button>
    </section>
  );
}

interface FieldsProps {
  permission: Permission;
  seats: Seat[];
  records: PortalListedFragment[];
  isNew: boolean;
  onChange(changed: Partial<Permission>): void;
  onRemove(): void;
}

type Target = Pick<Permission, "segment" | "record">;

const idOf = ({ segment, record }: Target) =>
  record ? `record ${record}` : segment ? `segment ${segment}` : "";

function PermissionFields({ permission, seats, records, isNew, onChange, onRemove }: FieldsProps) {
  const { actions, segments } = useViewer().vocabulary;
  const { action, label, required } = permission;

  const targetsOf = (chosen: string): (Target & { label: string })[] => [
    ...(adds(chosen) ? [] : [{ segment: null, record: null, label: words.chart }]),
    ...segments.map(({ name, label }) => ({ segment: name, record: null, label })),
    ...(isOnRecords(chosen) ? records : []).map((record) => ({
      segment: null,
      record: record.id,
      label: words.record(nameRecord(record)),
    })),
  ];
  const options = targetsOf(action).map((target) => ({ value: idOf(target), label: target.label }));
  // A record of a patient who was chosen earlier must not look like the whole chart.
  if (!options.some(({ value }) => value === idOf(permission))) {
    options.unshift({ value: idOf(permission), label: words.otherRecord });
  }
  const object = options.find(({ value }) => value === idOf(permission))?.label;

  function aim(chosen: string, wanted: string) {
    const targets = targetsOf(chosen);
    const target = targets.find((candidate) => idOf(candidate) === wanted) ?? targets[0];
    onChange({ action: chosen, segment: target?.segment, record: target?.record });
  }

  return (
    <Fold
      title={label ?? capitalise(labelOf(actions, action))}
      gist={dotted(idOf(permission) || isOnRecords(action) ? object : "", required ? words.required : "")}
      startsOpen={isNew}
    >
      <div className="field-pair">
        <Select
          label={words.action}
          options={optionsOf(actions)}
          value={action}
          onChange={(chosen) => aim(chosen, idOf(permission))}
        />
        <Select
          label={words.object}
          options={options}
          value={idOf(permission)}
          onChange={(target) => aim(action, target)}
        />
      </div>
      <Tick
        label={words.required}
        hint={words.requiredHint}
        checked={required}
        onChange={(ticked) => onChange({ required: ticked })}
      />
      {seats.length > 0 && (
        <Chips
          label={words.seats}
          options={seatOptions(seats)}
          values={permission.seats}
          onChange={(keys) => onChange({ seats: keys })}
        />
      )}
      <Field
        label={words.label}
        value={label ?? ""}
        onChange={(typed) => onChange({ label: typed || null })}
      />
      <Button look="quiet" small onPress={onRemove}>
        {words.remove}
      </Button>
    </Fold>
  );
}
