import { useState } from "react";
import { readServerClock } from "../../api/clock";
import { type DrawnLinkFragment, LinksOnMapDocument, SaveMapChangeDocument } from "../../api/generated";
import { mutate } from "../../api/graphql";
import type { GraphNode } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Field, Select, Tick } from "../../components/Fields";
import { NodeChoice } from "../../components/NodeChoice";
import { Sheet, SheetForm } from "../../components/Sheet";
import { toast } from "../../components/Toasts";
import { HoursField } from "../../sharing/HoursField";
import { positionsOf } from "../../sharing/useGrantDraft";
import { optionsOf } from "../../sharing/wording";
import { useViewer } from "../../shell/viewer";
import { formatList } from "../../text/format";
import { text } from "../../text/workspace";
import { ChangePreview, useImpact } from "./ChangePreview";
import { type LinkDraft, termsOf } from "./linkDraft";
import { describeLink, type Relation, relationBetween, targetKinds } from "./relations";

const MOST_LINKS = 200;

interface Props {
  source: GraphNode;
  /** Known after a drop. Otherwise the sheet starts with a search. */
  target?: GraphNode;
  onSaved(): void;
  onClose(): void;
}

export function LinkSheet({ source, target, onSaved, onClose }: Props) {
  const kinds = targetKinds(source.kind);

  function finish() {
    toast(text.structure.saved);
    onSaved();
    onClose();
  }

  return (
    <Sheet title={text.structure.linkTitle(source.name)} onClose={onClose}>
      <NodeChoice
        label={text.structure.findTarget}
        placeholder={kinds.map((kind) => text.kinds[kind]).join(", ")}
        kinds={kinds}
        given={target}
      >
        {(chosen) => {
          const relation = relationBetween(source.kind, chosen.kind);
          return (
            relation && <WithOldLinks source={source} target={chosen} relation={relation} onSaved={finish} />
          );
        }}
      </NodeChoice>
    </Sheet>
  );
}

interface Ends {
  source: GraphNode;
  target: GraphNode;
  relation: Relation;
  onSaved(): void;
}

function WithOldLinks(props: Ends) {
  const { source, relation } = props;
  const live = useQuery(LinksOnMapDocument, { node: source.id, relation, first: MOST_LINKS });
  return (
    <Loaded live={live}>
      {({ links }) => <LinkForm {...props} old={links.nodes.filter((link) => link.source === source.id)} />}
    </Loaded>
  );
}

const placeOf = (link: DrawnLinkFragment) => link.targetNode?.name ?? text.common.someone;

function LinkForm({ source, target, relation, old, onSaved }: Ends & { old: DrawnLinkFragment[] }) {
  const viewer = useViewer();
  const positions = positionsOf(source);
  const here = positions.find(({ institution }) => institution.id === viewer.position?.institution.id);
  const employers = [...new Map(positions.map(({ institution }) => [institution.id, institution.name]))];
  const picksEmployer = viewer.operator && relation === "treats" && employers.length > 1;
  const [draft, setDraft] = useState<LinkDraft>({
    role: relation === "memberOf" ? ((here ?? positions[0])?.role.name ?? "") : "",
    institution: picksEmployer ? employers[0]?.[0] : undefined,
    firstDay: "",
    lastDay: "",
  });
  const change = (part: Partial<LinkDraft>) => setDraft({ ...draft, ...part });

  // A ward has one parent and a patient one bed, but staff often work in several places.
  const moves = relation === "partOf" || relation === "admittedTo";
  const elsewhere = moves || relation === "memberOf" ? old.filter((link) => link.target !== target.id) : [];
  const [leaves, setLeaves] = useState<Record<string, boolean>>({});
  const endLinks = elsewhere.map(({ id }) => id).filter((id) => leaves[id] ?? moves);

  const graph = async () => ({
    endLinks,
    links: [{ source: source.id, relation, target: target.id, ...termsOf(draft, await readServerClock()) }],
  });
  const { live, passes } = useImpact([draft, endLinks], async () => ({ graph: await graph() }));
  const needsRole = relation === "memberOf" && !draft.role;
  const exists = moves && old.some((link) => link.target === target.id);

  async function save() {
    await mutate(SaveMapChangeDocument, { input: await graph() });
    onSaved();
  }

  return (
    <SheetForm confirm={text.common.save} ready={passes && !needsRole && !exists} onSubmit={save}>
      <p>
        <strong>{describeLink(source, target)}.</strong>{" "}
        {(relation === "treats" || relation === "actsFor" || relation === "innerTeamOf") &&
          text.structure.notes[relation]}
        {relation === "partOf" &&
          elsewhere.length > 0 &&
          text.structure.moves(formatList(elsewhere.map(placeOf)))}
      </p>
      {relation === "memberOf" && (
        <Select
          label={text.structure.role}
          options={[{ value: "", label: text.structure.chooseRole }, ...optionsOf(viewer.vocabulary.roles)]}
          value={draft.role}
          onChange={(role) => change({ role })}
        />
      )}
      {picksEmployer && (
        <Select
          label={text.structure.institution}
          options={employers.map(([value, label]) => ({ value, label }))}
          value={draft.institution ?? ""}
          onChange={(institution) => change({ institution })}
        />
      )}
      {!moves && (
        <div className="field-pair">
          {(["firstDay", "lastDay"] as const).map((day) => (
            <Field
              key={day}
              label={text.structure[day]}
              type="date"
              value={draft[day]}
              onChange={(value) => change({ [day]: value })}
            />
          ))}
        </div>
      )}
      {relation === "memberOf" && (
        <HoursField
          label={text.structure.shift}
          value={draft.shift}
          onChange={(shift) => change({ shift })}
        />
      )}
      {relation === "actsFor" && (
        <Tick
          label={text.structure.indirect}
          hint={text.structure.indirectHint}
          checked={!!draft.indirect}
          onChange={(indirect) => change({ indirect })}
        />
      )}
      {relation !== "partOf" &&
        elsewhere.map((link) => (
          <Tick
            key={link.id}
            label={text.structure.leave(placeOf(link))}
            checked={endLinks.includes(link.id)}
            onChange={(left) => setLeaves({ ...leaves, [link.id]: left })}
          />
        ))}
      {needsRole || exists ? (
        <p className="callout" data-tone="neutral">
          {exists ? text.structure.already : text.structure.needsRole}
        </p>
      ) : (
        <ChangePreview live={live} ends={[source, target]} />
      )}
    </SheetForm>
  );
}
