import { ChevronDown, ChevronLeft, ChevronRight } from "lucide-react";
import { use } from "react";
import { Button, IconButton } from "../../components/Button";
import { KindIcon } from "../../components/KindIcon";
import { text } from "../../text/workspace";
import { EdgeHandle, useDragAndDrop } from "../drag/DragArea";
import { type Group, type Outskirt, PAGE_SIZE } from "../scene";
import { subjectOfGroup } from "../shareable";
import { show } from "../view";
import { CameraContext, useShownScene } from "./context";

export function GroupTile({ group }: { group: Group }) {
  const { scene, controls } = useShownScene();
  const camera = use(CameraContext);
  const end = { name: group.label, kind: group.kind, subject: subjectOfGroup(group, scene.focus) };

  function toggle() {
    camera?.followGroup(group.key);
    controls.toggle(group);
  }

  return (
    <button
      type="button"
      className={group.open ? "group-heading" : "tile cluster"}
      data-kind={group.kind}
      title={group.label}
      aria-expanded={group.open}
      onClick={toggle}
      {...useDragAndDrop(end)}
    >
      {group.open ? (
        <>
          <strong>{group.label}</strong> {text.common.number(group.total)}
          <ChevronDown aria-hidden />
        </>
      ) : (
        <>
          <KindIcon kind={group.kind} segment={group.segment} />
          <span className="naming">
            <strong>{group.label}</strong>
            <span>{text.kindCounts[group.kind](group.total)}</span>
          </span>
          <ChevronRight aria-hidden />
          <EdgeHandle end={end} />
        </>
      )}
    </button>
  );
}

export function OutskirtTile({ outskirt: { unit, label, kind, total, only } }: { outskirt: Outskirt }) {
  return (
    <button
      type="button"
      className="tile outskirt"
      data-kind={kind}
      onClick={() => show({ focus: only?.id ?? unit })}
    >
      <KindIcon kind={kind} />
      <span className="naming">
        <span>{label}</span>
        <strong>{only?.name ?? text.kindCounts[kind](total)}</strong>
      </span>
    </button>
  );
}

export function PagerTile({ group }: { group: Group }) {
  const { controls } = useShownScene();
  const skipped = group.page * PAGE_SIZE;
  if (group.narrowed) {
    return (
      <div className="pager row spread nopan">
        <span>{text.workspace.oneOf(group.total)}</span>
        <Button
          look="quiet"
          small
          aria-label={text.workspace.showAllOf(group.label)}
          onPress={() => controls.widen(group)}
        >
          {text.workspace.showAll}
        </Button>
      </div>
    );
  }
  return (
    <div className="pager row spread nopan">
      <IconButton
        icon={ChevronLeft}
        label={text.workspace.previousPage(group.label)}
        isDisabled={group.page === 0}
        onPress={() => controls.turnPage(group, "previous")}
      />
      <span role="status">
        {text.workspace.pageRange(skipped + 1, skipped + group.members.length, group.total)}
      </span>
      <IconButton
        icon={ChevronRight}
        label={text.workspace.nextPage(group.label)}
        isDisabled={!group.nextCursor}
        onPress={() => controls.turnPage(group, "next")}
      />
    </div>
  );
}
