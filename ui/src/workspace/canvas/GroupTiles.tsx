import { ChevronDown, ChevronLeft, ChevronRight } from "lucide-react";
import { IconButton } from "../../components/Button";
import { KindIcon } from "../../components/KindIcon";
import { text } from "../../text/strings";
import { dropTarget } from "../drag/DragToShare";
import { type Group, PAGE_SIZE } from "../scene";
import { subjectOfGroup } from "../shareable";
import { useCanvas } from "./context";

export function GroupTile({ group }: { group: Group }) {
  const { scene, controls, camera } = useCanvas();

  function toggle() {
    camera.followGroup(group.key);
    controls.toggle(group);
  }

  return (
    <button
      type="button"
      className={group.open ? "group-heading" : "tile cluster"}
      data-kind={group.kind}
      aria-expanded={group.open}
      onClick={toggle}
      {...dropTarget(subjectOfGroup(group, scene.focus))}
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
        </>
      )}
    </button>
  );
}

export function PagerTile({ group }: { group: Group }) {
  const { controls } = useCanvas();
  const skipped = group.page * PAGE_SIZE;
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
