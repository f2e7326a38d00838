import {
  createContext,
  type PointerEvent,
  type ReactNode,
  use,
  useCallback,
  useEffect,
  useRef,
  useState,
} from "react";
import type { GraphNode } from "../../api/types";
import { KindIcon } from "../../components/KindIcon";
import { GRANTEE_KINDS, type Subject } from "../../sharing/subject";
import { text } from "../../text/strings";
import { followPointer } from "./followPointer";

const subjects = new WeakMap<Element, Subject>();

function targetAt(x: number, y: number): Element | undefined {
  return document.elementFromPoint(x, y)?.closest("[data-drop]") ?? undefined;
}

const StartDrag = createContext<((event: PointerEvent, node: GraphNode) => void) | undefined>(undefined);

/** Props for an element that stands for a node. Only those who can be given access get any. */
export function useDraggable(node: GraphNode | null | undefined) {
  const start = use(StartDrag);
  if (!start || !node || !GRANTEE_KINDS.includes(node.kind)) return undefined;
  return { "data-draggable": true, onPointerDown: (event: PointerEvent) => start(event, node) };
}

/** Props for an element that takes drops. It lights up while something is dragged. */
export function dropTarget(subject: Subject | undefined) {
  if (!subject) return undefined;
  return {
    "data-drop": true,
    ref(element: Element | null) {
      if (element) subjects.set(element, subject);
    },
  };
}

interface Drag {
  node: GraphNode;
  x: number;
  y: number;
  over: Subject | undefined;
}

interface Props {
  enabled: boolean;
  onDrop(grantee: GraphNode, subject: Subject): void;
  children: ReactNode;
}

export function DragToShare({ enabled, onDrop, children }: Props) {
  const [drag, setDrag] = useState<Drag>();
  const cancel = useRef<() => void>(undefined);
  useEffect(() => () => cancel.current?.(), []);

  // Kept the same between renders, so that a moving pointer redraws only the ghost.
  const start = useCallback(
    (event: PointerEvent, node: GraphNode) => {
      if (event.button !== 0 || !event.isPrimary) return;
      let target: Element | undefined;
      cancel.current = followPointer(event.nativeEvent, {
        move(x, y) {
          target?.removeAttribute("data-over");
          target = targetAt(x, y);
          target?.setAttribute("data-over", "");
          setDrag({ node, x, y, over: target && subjects.get(target) });
        },
        end(dropped) {
          target?.removeAttribute("data-over");
          setDrag(undefined);
          const subject = target && subjects.get(target);
          if (dropped && subject) onDrop(node, subject);
        },
      });
    },
    [onDrop],
  );

  return (
    <main className="workspace" data-dragging={drag && true}>
      <StartDrag value={enabled ? start : undefined}>{children}</StartDrag>
      {drag && (
        <div className="ghost row" style={{ left: drag.x, top: drag.y }}>
          <KindIcon kind={drag.node.kind} />
          <span className="naming">
            <strong>{drag.node.name}</strong>
            <span>{drag.over ? text.share.openFor(drag.over.name) : text.workspace.dropHint}</span>
          </span>
        </div>
      )}
    </main>
  );
}
