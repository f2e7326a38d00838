import "./structure.css";
import { useState } from "react";
import { DetailsToCorrectDocument, type GraphChangeInput, type Kind } from "../../api/generated";
import { request } from "../../api/graphql";
import type { Named } from "../../api/types";
import { useLive } from "../../api/useLive";
import { Button } from "../../components/Button";
import { Field, Radios } from "../../components/Fields";
import { NodePicker } from "../../components/NodeChoice";
import { NodeLabel } from "../../components/NodeLabel";
import { Sheet } from "../../components/Sheet";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/workspace";
import { show, useView } from "../view";
import { ChangeForm } from "./ChangeForm";
import { LinkFields, missingTerm } from "./LinkFields";
import { NO_TERMS, termsOf } from "./linkDraft";
import { HospitalField, isRegistered, ownZone, TimeZoneField } from "./nodeFields";
import { noteOn, relationBetween } from "./relations";

/** Where a new node of each kind can be put. */
const PLACES = {
  INSTITUTION: [],
  WARD: ["WARD", "INSTITUTION"],
  TEAM: ["WARD", "INSTITUTION"],
  STAFF: ["WARD", "TEAM", "INSTITUTION"],
  PATIENT: ["WARD"],
  RELATIVE: ["PATIENT"],
} satisfies Partial<Record<Kind, Kind[]>>;

type NewKind = keyof typeof PLACES;

/** Stands for the new node's id in its link. */
const KEY = "the new entry";

/** Where the new node goes: what was picked, or else what the map shows, if that suits its kind. */
function usePlace(kind: NewKind) {
  const { focus } = useView();
  const [id, pick] = useState(focus);
  const live = useLive(id ?? "", async () =>
    id ? (await request(DetailsToCorrectDocument, { id })).node : null,
  );
  // A refresh that fails must not take the place out of the form.
  const [data, keep] = useState(live.data);
  if (live.data && live.data !== data) keep(live.data);
  const { pending } = live;
  const kinds: Kind[] = PLACES[kind];
  const place = data && data.id === id && !data.partner && kinds.includes(data.kind) ? data : undefined;
  const institution = place?.__typename === "Unit" ? (place.institution ?? place).id : undefined;
  return { place, institution, pick, pending };
}

/** Makes a node and its first link in one change, so that cancelling leaves nothing behind. */
export function AddSheet({ onClose }: { onClose(): void }) {
  const { operator } = useViewer();
  const { focus } = useView();
  const [kind, setKind] = useState<NewKind>(operator && !focus ? "INSTITUTION" : "WARD");
  const [details, setDetails] = useState({ name: "", number: "", born: "", timeZone: ownZone, hospital: "" });
  const [terms, setTerms] = useState(NO_TERMS);
  const { place, institution, pick, pending } = usePlace(kind);
  const set = (field: keyof typeof details) => (value: string) => setDetails({ ...details, [field]: value });

  const name = details.name.trim();
  const relation = place && relationBetween(kind, place.kind);
  const asksHospital = operator && isRegistered(kind);
  const hospital = details.hospital || institution || "";

  const input = (): GraphChangeInput => ({
    nodes: [
      {
        key: KEY,
        kind,
        name,
        ...(kind === "INSTITUTION" && { timeZone: details.timeZone }),
        ...(kind === "PATIENT" && { born: details.born }),
        ...(isRegistered(kind) && { numbers: [{ value: details.number }] }),
        ...(asksHospital && { institution: hospital }),
      },
    ],
    links: relation ? [{ source: KEY, relation, target: place.id, ...termsOf(terms) }] : [],
  });
  const missing =
    (!name && text.structure.needsName) ||
    (pending && text.common.loading) ||
    (asksHospital && !hospital && text.structure.needsHospital) ||
    (!place && (kind === "WARD" || kind === "TEAM") && text.structure.needsPlace) ||
    missingTerm(relation, terms);

  return (
    <Sheet title={text.structure.addTitle} onClose={onClose}>
      <ChangeForm
        confirm={text.structure.add}
        draft={[kind, details, terms, place?.id]}
        input={input}
        missing={missing}
        ends={place && [place]}
        onSaved={({ nodes: [node] }) => {
          onClose();
          show(place ? { focus: place.id, selected: node?.id } : { focus: node?.id });
        }}
      >
        <Radios
          look="chips"
          label={text.structure.kind}
          options={(Object.keys(PLACES) as NewKind[])
            .filter((value) => operator || value !== "INSTITUTION")
            .map((value) => ({ value, label: text.kinds[value] }))}
          value={kind}
          onChange={(next) => {
            setKind(next);
            setTerms(NO_TERMS);
          }}
        />
        <Field label={text.structure.name} autoComplete="off" value={details.name} onChange={set("name")} />
        {isRegistered(kind) && (
          <Field
            label={text.structure.optional(text.structure.number[kind])}
            hint={kind === "STAFF" ? text.structure.numberHint : undefined}
            autoComplete="off"
            value={details.number}
            onChange={set("number")}
          />
        )}
        {kind === "PATIENT" && (
          <Field label={text.structure.born} type="date" value={details.born} onChange={set("born")} />
        )}
        {asksHospital && <HospitalField value={hospital} onChange={set("hospital")} />}
        {kind === "INSTITUTION" ? (
          <TimeZoneField value={details.timeZone} onChange={set("timeZone")} />
        ) : (
          <PlaceField kind={kind} place={place} onPick={pick} />
        )}
        {relation && noteOn(relation) && <p className="muted small">{noteOn(relation)}</p>}
        {relation && <LinkFields relation={relation} draft={terms} onChange={setTerms} />}
      </ChangeForm>
    </Sheet>
  );
}

interface PlaceProps {
  kind: Exclude<NewKind, "INSTITUTION">;
  place: Named | undefined;
  onPick(id: string | undefined): void;
}

function PlaceField({ kind, place, onPick }: PlaceProps) {
  // Picking and clearing each remove the control that was pressed, so the focus is handed on.
  const [used, setUsed] = useState(false);
  const label = text.structure.place[kind];

  function pick(id: string | undefined) {
    setUsed(true);
    onPick(id);
  }

  if (!place) {
    const placeholder = PLACES[kind].map((one) => text.kinds[one]).join(", ");
    return (
      <div className="place-picker">
        <NodePicker
          label={label}
          placeholder={placeholder}
          kinds={PLACES[kind]}
          autoFocus={used}
          onPick={({ id }) => pick(id)}
        />
      </div>
    );
  }
  return (
    <fieldset className="field">
      <legend className="field-label">{label}</legend>
      <div className="row">
        <NodeLabel node={place} />
        <Button look="quiet" small autoFocus={used} onPress={() => pick(undefined)}>
          {text.share.changeGrantee}
        </Button>
      </div>
    </fieldset>
  );
}
