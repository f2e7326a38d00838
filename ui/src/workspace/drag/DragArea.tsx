import "./drag.css";
import {
  createContext,
  type PointerEvent,
  type ReactNode,
  use,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { KindIcon } from "../../components/KindIcon";
import { useViewer, type Viewer } from "../../shell/viewer";
import { text } from "../../text/workspace";
import { describeLink } from "../structure/relations";
import { useStartTask } from "../tasks";
import { followPointer } from "./followPointer";
import { canDrag, canDrawFrom, type End, type Offer, offerFor } from "./offers";

interface Point {
  x: number;
  y: number;
}

/** What is being dragged. With an anchor, a line is being drawn from there. */
interface Held {
  end: End;
  anchor?: Point;
}

const offers = new WeakMap<Element, Offer>();

const DragContext = createContext<{ held?: Held; start?(event: PointerEvent, held: Held): void }>({});

function offerTo(end: End, held: Held, viewer: Viewer): Offer | undefined {
  return offerFor(held.end, end, viewer) ?? (held.anchor && offerFor(end, held.end, viewer));
}

/** Props that let an element be dragged, and light it up while something that it takes is. */
export function useDragAndDrop(end: End) {
  const { held, start } = use(DragContext);
  const viewer = useViewer();
  const offer = held && offerTo(end, held, viewer);
  const draggable = !!end.node && canDrag(end.kind, viewer);
  return {
    "data-draggable": draggable || undefined,
    "data-drop": offer && true,
    onPointerDown: (event: PointerEvent) => draggable && start?.(event, { end }),
    ref(element: Element | null) {
      if (element && offer) offers.set(element, offer);
    },
  };
}

/** The dot that a line is drawn from. The details panel does the same by keyboard. */
export function EdgeHandle({ end }: { end: End }) {
  const { start } = use(DragContext);
  if (!canDrawFrom(end, useViewer())) return null;

  function draw(event: PointerEvent) {
    event.stopPropagation();
    start?.(event, { end, anchor: { x: event.clientX, y: event.clientY } });
  }

  return (
    <span className="edge-handle nopan" aria-hidden title={text.workspace.drawEdge} onPointerDown={draw} />
  );
}

export function DragArea({ children }: { children: ReactNode }) {
  const startTask = useStartTask();
  const [held, setHeld] = useState<Held>();
  const [pointer, setPointer] = useState<Point & { offer?: Offer }>();
  const cancel = useRef<() => void>(undefined);
  useEffect(() => () => cancel.current?.(), []);

  // Kept the same during a drag, so that a moving pointer redraws only the ghost.
  const context = useMemo(() => {
    function start(event: PointerEvent, picked: Held) {
      if (event.button !== 0 || !event.isPrimary) return;
      let target: Element | null | undefined;
      let at: Point | undefined;
      const aim = () => {
        target?.removeAttribute("data-over");
        target = at && document.elementFromPoint(at.x, at.y)?.closest("[data-drop]");
        return target ? offers.get(target) : undefined;
      };
      cancel.current = followPointer(event.nativeEvent, {
        move(x, y) {
          // The targets must be marked before the first one is looked for.
          if (!at) flushSync(() => setHeld(picked));
          at = { x, y };
          setPointer({ x, y, offer: aim() });
          target?.setAttribute("data-over", "");
        },
        end(dropped) {
          const offer = aim();
          setHeld(undefined);
          setPointer(undefined);
          if (dropped && offer) startTask(offer);
        },
      });
    }
    return { held, start };
  }, [held, startTask]);

  return (
    <main className="workspace" data-dragging={held && true}>
      <DragContext value={context}>{children}</DragContext>
      {held && pointer && <Ghost {...held} {...pointer} />}
    </main>
  );
}

function describe(offer: Offer): string {
  return offer.type === "share"
    ? text.share.openFor(offer.subject.name)
    : describeLink(offer.source, offer.target);
}

function Ghost({ end, anchor, x, y, offer }: Held & Point & { offer?: Offer }) {
  return (
    <>
      {anchor && (
        <svg className="drawn-edge" aria-hidden="true">
          <line x1={anchor.x} y1={anchor.y} x2={x} y2={y} />
        </svg>
      )}
      <div className="ghost row" style={{ left: x, top: y }}>
        <KindIcon kind={end.kind} />
        <span className="naming">
          <strong>{end.name}</strong>
          <span>{offer ? describe(offer) : text.workspace.dropHint}</span>
        </span>
      </div>
    </>
  );
}
