import { type ReactNode, useState } from "react";
import { type DrawnLinkFragment, LinksOnMapDocument } from "../../api/generated";
import type { GraphNode } from "../../api/types";
import { useQuery } from "../../api/useLive";
import { Loaded } from "../../components/Feedback";
import { Radios, Select, Tick } from "../../components/Fields";
import { NodeChoice } from "../../components/NodeChoice";
import { Sheet } from "../../components/Sheet";
import { positionsOf } from "../../sharing/useGrantDraft";
import { useViewer } from "../../shell/viewer";
import { formatList } from "../../text/format";
import { text } from "../../text/workspace";
import { ChangeForm } from "./ChangeForm";
import { LinkFields, missingTerm } from "./LinkFields";
import { LinkSentence } from "./LinkSentence";
import { type LinkDraft, NO_TERMS, termsOf } from "./linkDraft";
import {
  describeLink,
  isChangeable,
  moves,
  noteOn,
  type Relation,
  relationBetween,
  targetKinds,
} from "./relations";
import { StoredLinkForm } from "./StoredLinkForm";
import { useOnce } from "./useOnce";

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
  const { source, target, relation } = props;
  // A team may treat thousands of patients, while each patient has few who treat them.
  const node = relation === "treats" ? target.id : source.id;
  const live = useOnce(useQuery(LinksOnMapDocument, { node, relation, first: MOST_LINKS }));
  return (
    <Loaded live={live}>
      {({ links }) => <OldOrNew {...props} old={links.nodes.filter((link) => link.source === source.id)} />}
    </Loaded>
  );
}

type WithOld = Ends & { old: DrawnLinkFragment[] };

/** Two nodes that are linked already get that link changed, since a second one could restrict nothing. */
function OldOrNew(props: WithOld) {
  const { old, target, onSaved } = props;
  const existing = old.filter((link) => link.target === target.id && isChangeable(link));
  const [chosen, setChosen] = useState(existing[0]?.id ?? "");
  const link = existing.find(({ id }) => id === chosen);
  const options: { value: string; label: ReactNode }[] = [
    ...existing.map((one) => ({ value: one.id, label: <LinkSentence link={one} /> })),
    {
      value: "",
      label: (
        <span className="naming">
          {text.structure.addAnother}
          <span>{text.structure.addsOnly}</span>
        </span>
      ),
    },
  ];
  return (
    <>
      {existing.length > 0 && (
        <Radios
          look="cards"
          label={text.structure.which}
          options={options}
          value={chosen}
          onChange={setChosen}
        />
      )}
      {link ? <StoredLinkForm key={link.id} link={link} onSaved={onSaved} /> : <NewLinkForm {...props} />}
    </>
  );
}

const placeOf = (link: DrawnLinkFragment) => link.targetNode?.name ?? text.common.someone;

function NewLinkForm({ source, target, relation, old, onSaved }: WithOld) {
  const viewer = useViewer();
  const positions = positionsOf(source);
  const here = positions.find(({ institution }) => institution.id === viewer.position?.institution.id);
  const employers = [...new Map(positions.map(({ institution }) => [institution.id, institution.name]))];
  const picksEmployer = viewer.operator && relation === "treats" && employers.length > 1;
  const [draft, setDraft] = useState<LinkDraft>({
    ...NO_TERMS,
    role: relation === "memberOf" ? ((here ?? positions[0])?.role.name ?? "") : "",
    institution: picksEmployer ? employers[0]?.[0] : undefined,
  });

  // Staff often work in several places, so they leave one only if asked to.
  const elsewhere =
    moves(relation) || relation === "memberOf" ? old.filter((link) => link.target !== target.id) : [];
  const [leaves, setLeaves] = useState<Record<string, boolean>>({});
  const endLinks = elsewhere.map(({ id }) => id).filter((id) => leaves[id] ?? moves(relation));
  const exists = moves(relation) && old.some((link) => link.target === target.id);

  return (
    <ChangeForm
      draft={[draft, endLinks]}
      input={() => ({
        endLinks,
        links: [{ source: source.id, relation, target: target.id, ...termsOf(draft) }],
      })}
      missing={exists ? text.structure.already : missingTerm(relation, draft)}
      ends={[source, target]}
      onSaved={onSaved}
    >
      <p>
        <strong>{describeLink(source, target)}.</strong> {noteOn(relation)}
        {relation === "partOf" &&
          elsewhere.length > 0 &&
          text.structure.moves(formatList(elsewhere.map(placeOf)))}
      </p>
      {picksEmployer && (
        <Select
          label={text.structure.institution}
          options={employers.map(([value, label]) => ({ value, label }))}
          value={draft.institution ?? ""}
          onChange={(institution) => setDraft({ ...draft, institution })}
        />
      )}
      <LinkFields relation={relation} draft={draft} onChange={setDraft} />
      {relation !== "partOf" &&
        elsewhere.map((link) => (
          <Tick
            key={link.id}
            label={text.structure.leave(placeOf(link))}
            checked={endLinks.includes(link.id)}
            onChange={(left) => setLeaves({ ...leaves, [link.id]: left })}
          />
        ))}
    </ChangeForm>
  );
}
