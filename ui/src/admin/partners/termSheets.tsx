import { X } from "lucide-react";
import { useState } from "react";
import { SetPartnerTermsDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { Named } from "../../api/types";
import { Button, IconButton } from "../../components/Button";
import { Chips, Select } from "../../components/Fields";
import { NodePicker } from "../../components/NodeChoice";
import { NodeLabel } from "../../components/NodeLabel";
import { toast } from "../../components/Toasts";
import { GRANTEE_KINDS } from "../../sharing/subject";
import { optionsOf } from "../../sharing/wording";
import { useViewer } from "../../shell/viewer";
import { adminText } from "../../text/admin";
import { partnersText as words } from "../../text/adminPartners";
import { FormSheet } from "../parts/FormSheet";
import type { Partner } from "./partner";

interface Props {
  partner: Partner;
  onClose(): void;
}

export function PublishSheet({ partner, onClose }: Props) {
  const { roles } = useViewer().vocabulary;
  const [nodes, setNodes] = useState<Named[]>(partner.published);
  const [publishedRoles, setRoles] = useState(partner.publishedRoles);
  const [picks, setPicks] = useState(0);
  const without = ({ id }: Named) => nodes.filter((node) => node.id !== id);
  const input = { published: nodes.map(({ id }) => id), publishedRoles };

  function add(node: Named) {
    if (node.partner) return toast(words.publish.own);
    setNodes([...without(node), node]);
    setPicks(picks + 1);
  }

  return (
    <FormSheet
      title={words.publish.title(partner.name)}
      entered={nodes.length !== partner.published.length}
      confirm={words.save}
      onSubmit={() => mutate(SetPartnerTermsDocument, { id: partner.id, input })}
      onClose={onClose}
    >
      <p className="muted">{words.publish.intro}</p>
      <ul className="stack tight" aria-label={words.publish.chosen}>
        {nodes.map((node) => (
          <li key={node.id} className="admin-chosen">
            <NodeLabel node={node} />
            <IconButton
              icon={X}
              label={words.publish.remove(node.name)}
              onPress={() => setNodes(without(node))}
            />
          </li>
        ))}
      </ul>
      <div className="admin-picker">
        <NodePicker
          key={picks}
          autoFocus={picks > 0}
          label={words.publish.add}
          placeholder={adminText.findByName}
          kinds={GRANTEE_KINDS}
          onPick={add}
        />
      </div>
      <Chips
        label={words.publish.roles}
        options={optionsOf(roles)}
        values={publishedRoles}
        onChange={setRoles}
      />
    </FormSheet>
  );
}

const OVERSEERS = ["AccessAdmin", "PrivacyOfficer"];

export function RolesSheet({ partner, onClose }: Props) {
  const ours = useViewer().vocabulary.roles.filter(({ name }) => !OVERSEERS.includes(name));
  const [theirs, setTheirs] = useState(partner.roles);
  const options = [{ value: "", label: words.map.nothing }, ...optionsOf(ours)];
  const roles = theirs.flatMap(({ name, countsAs }) => (countsAs ? { name, countsAs } : []));
  const namesake = (name: string) => ours.find((role) => role.name === name)?.name ?? null;
  return (
    <FormSheet
      title={words.map.title(partner.name)}
      entered={JSON.stringify(theirs) !== JSON.stringify(partner.roles)}
      confirm={words.save}
      onSubmit={() => mutate(SetPartnerTermsDocument, { id: partner.id, input: { roles } })}
      onClose={onClose}
    >
      <p className="muted">{theirs.length > 0 ? words.map.intro : words.map.none}</p>
      {theirs.length > 0 && (
        <Button
          small
          onPress={() =>
            setTheirs(theirs.map((role) => ({ ...role, countsAs: role.countsAs || namesake(role.name) })))
          }
        >
          {words.map.byName}
        </Button>
      )}
      {theirs.map((role) => (
        <Select
          key={role.name}
          label={role.label}
          options={options}
          value={role.countsAs ?? ""}
          onChange={(countsAs) =>
            setTheirs(theirs.map((other) => (other === role ? { ...role, countsAs } : other)))
          }
        />
      ))}
    </FormSheet>
  );
}
