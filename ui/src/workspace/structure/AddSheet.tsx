import { useState } from "react";
import { type Kind, NodeDocument, type NodeInput, SaveMapChangeDocument } from "../../api/generated";
import { mutate, request } from "../../api/graphql";
import { Field, Radios, Select } from "../../components/Fields";
import { Sheet, SheetForm } from "../../components/Sheet";
import { useViewer } from "../../shell/viewer";
import { text } from "../../text/workspace";
import { useStartTask } from "../tasks";
import { show, useView } from "../view";
import { ChangePreview, useImpact } from "./ChangePreview";
import { relationBetween } from "./relations";

const KINDS: Kind[] = ["WARD", "TEAM", "STAFF", "PATIENT", "RELATIVE"];

const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
const zones = () =>
  [...new Set([ownZone, ...Intl.supportedValuesOf("timeZone")])].map((value) => ({
    value,
    label: value.replaceAll("_", " "),
  }));

/** Makes a node, and goes on to ask where it belongs. */
export function AddSheet({ onClose }: { onClose(): void }) {
  const { operator } = useViewer();
  const { focus } = useView();
  const start = useStartTask();
  const [kind, setKind] = useState<Kind>(operator && !focus ? "INSTITUTION" : "WARD");
  const [name, setName] = useState("");
  const [identifier, setIdentifier] = useState("");
  const [born, setBorn] = useState("");
  const [timeZone, setTimeZone] = useState(ownZone);

  const input: NodeInput = {
    kind,
    name: name.trim(),
    ...(kind === "INSTITUTION" && { timeZone }),
    ...(kind === "PATIENT" && {
      born: born || undefined,
      identifiers: identifier.trim() ? [identifier.trim()] : [],
    }),
  };
  // Asked once for each kind, and not for each letter typed.
  const { live, passes } = useImpact(kind, () => ({ graph: { nodes: [{ kind, name: text.kinds[kind] }] } }));

  async function add() {
    const around = focus ? (await request(NodeDocument, { id: focus })).node : null;
    const [node] = (await mutate(SaveMapChangeDocument, { input: { nodes: [input] } })).changeGraph.nodes;
    onClose();
    if (!node) return;
    if (kind === "INSTITUTION") return show({ focus: node.id });
    show({ focus, selected: node.id });
    start({
      type: "link",
      source: node,
      target: around && relationBetween(kind, around.kind) ? around : undefined,
    });
  }

  return (
    <Sheet title={text.structure.addTitle} onClose={onClose}>
      <SheetForm confirm={text.structure.add} ready={passes && input.name !== ""} onSubmit={add}>
        <Radios
          look="chips"
          label={text.structure.kind}
          options={(operator ? (["INSTITUTION", ...KINDS] as const) : KINDS).map((value) => ({
            value,
            label: text.kinds[value],
          }))}
          value={kind}
          onChange={setKind}
        />
        <Field label={text.structure.name} autoComplete="off" value={name} onChange={setName} />
        {kind === "PATIENT" && (
          <>
            <Field
              label={text.structure.identifier}
              autoComplete="off"
              value={identifier}
              onChange={setIdentifier}
            />
            <Field label={text.structure.born} type="date" value={born} onChange={setBorn} />
          </>
        )}
        {kind === "INSTITUTION" && (
          <Select label={text.structure.timeZone} options={zones()} value={timeZone} onChange={setTimeZone} />
        )}
        <ChangePreview live={live} />
      </SheetForm>
    </Sheet>
  );
}
