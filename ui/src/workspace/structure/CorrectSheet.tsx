import { useState } from "react";
import { DetailsToCorrectDocument, type DetailsToCorrectQuery, type NodeInput } from "../../api/generated";
import type { Named } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Field } from "../../components/Fields";
import { Sheet } from "../../components/Sheet";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/workspace";
import { ChangeForm } from "./ChangeForm";
import { HospitalField, isRegistered, TimeZoneField } from "./nodeFields";
import { useOnce } from "./useOnce";

type Stored = NonNullable<DetailsToCorrectQuery["node"]>;

/** Wardmesh's own systems start with this. Only an institution's numbering is of interest to people. */
const OURS = "urn:wardmesh:";
const NUMBERING = `${OURS}institution:`;

const numberOf = (identifier: string) => identifier.slice(identifier.lastIndexOf("|") + 1);

function systemHint(identifier: string): string | undefined {
  const system = identifier.slice(0, Math.max(0, identifier.lastIndexOf("|")));
  return system && !system.startsWith(NUMBERING) ? text.structure.numberIn(system) : undefined;
}

function detailsOf(node: Stored) {
  const person = node.__typename === "Person" ? node : undefined;
  const shown = (person?.identifiers ?? []).filter(
    (one) => one.startsWith(NUMBERING) || !one.startsWith(OURS),
  );
  return {
    name: node.name,
    born: person?.born ?? "",
    institution: person?.registrar?.id ?? "",
    timeZone: (node.__typename === "Unit" && node.timeZone) || "",
    // The last one replaces nothing, and is for a further number.
    numbers: [...new Set(shown), ""].map((replaces) => ({ replaces, value: numberOf(replaces) })),
  };
}

/** Sends only what was changed, since the server may hold details that this reader is not told. */
function correctionOf(node: Stored, details: ReturnType<typeof detailsOf>): NodeInput {
  const was = detailsOf(node);
  const input: NodeInput = { id: node.id, kind: node.kind, name: details.name.trim() };
  for (const field of ["born", "institution", "timeZone"] as const) {
    if (details[field] !== was[field]) input[field] = details[field];
  }
  return { ...input, numbers: details.numbers.filter(({ replaces, value }) => value !== numberOf(replaces)) };
}

/** Corrects a name, a number, a date of birth, a hospital or a time zone. */
export function CorrectSheet({ node, onClose }: { node: Named; onClose(): void }) {
  const live = useOnce(useQuery(DetailsToCorrectDocument, { id: node.id }));
  return (
    <Sheet title={text.structure.correctTitle(node.name)} onClose={onClose}>
      <Loaded live={live}>
        {({ node: stored }) =>
          stored ? <CorrectForm node={stored} onSaved={onClose} /> : <p>{text.workspace.goneHint}</p>
        }
      </Loaded>
    </Sheet>
  );
}

function CorrectForm({ node, onSaved }: { node: Stored; onSaved(): void }) {
  const { operator } = useViewer();
  const { kind } = node;
  const [details, setDetails] = useState(() => detailsOf(node));
  const set = (field: Exclude<keyof typeof details, "numbers">) => (value: string) =>
    setDetails({ ...details, [field]: value });
  const renumber = (replaces: string) => (value: string) =>
    setDetails({
      ...details,
      numbers: details.numbers.map((number) => (number.replaces === replaces ? { replaces, value } : number)),
    });
  const untouched = JSON.stringify(details) === JSON.stringify(detailsOf(node));

  return (
    <ChangeForm
      draft={details}
      input={() => ({ nodes: [correctionOf(node, details)] })}
      missing={untouched ? text.structure.untouched : !details.name.trim() && text.structure.needsName}
      onSaved={onSaved}
    >
      <Field
        label={text.structure.name}
        autoFocus
        autoComplete="off"
        value={details.name}
        onChange={set("name")}
      />
      {isRegistered(kind) &&
        details.numbers.map(({ replaces, value }, index) => (
          <Field
            key={replaces}
            label={replaces || index === 0 ? text.structure.number[kind] : text.structure.furtherNumber}
            hint={systemHint(replaces)}
            autoComplete="off"
            value={value}
            onChange={renumber(replaces)}
          />
        ))}
      {kind === "PATIENT" && (
        <Field label={text.structure.born} type="date" value={details.born} onChange={set("born")} />
      )}
      {operator && isRegistered(kind) && (
        <HospitalField value={details.institution} onChange={set("institution")} />
      )}
      {kind === "INSTITUTION" && <TimeZoneField value={details.timeZone} onChange={set("timeZone")} />}
    </ChangeForm>
  );
}
