export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A length in pixels: the least that will do, and what shows everything. */
export interface SizeRequest {
  minimum: number;
  natural: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Orientation = 'horizontal' | 'vertical';
export type RequestMode = 'height-for-width' | 'width-for-height';
export type FocusDirection = 'tab-forward' | 'tab-backward' | 'up' | 'down' | 'left' | 'right';

/** A rectangle holds its left and top edges, but not its right and bottom ones. */
export function contains(area: Rectangle, x: number, y: number): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

export function inset({ x, y, width, height }: Rectangle, xpad: number, ypad = xpad): Rectangle {
  return { x: x + xpad, y: y + ypad, width: Math.max(0, width - 2 * xpad), height: Math.max(0, height - 2 * ypad) };
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.x <= b.x + b.width && b.x < a.x + a.width && a.y <= b.y + b.height && b.y < a.y + a.height;
}
