export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const CARD = { width: 228, height: 52 };
export const FOCUS_HEIGHT = 72;
export const STRIP_HEIGHT = 32;
export const ROW_GAP = 6;
export const GROUP_GAP = 10;

export function boundsOf(boxes: Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  return {
    x,
    y,
    width: Math.max(...boxes.map((box) => box.x + box.width)) - x,
    height: Math.max(...boxes.map((box) => box.y + box.height)) - y,
  };
}

export const bottomOf = (boxes: Box[]) => Math.max(...boxes.map((box) => box.y + box.height));
