import type { SlotList } from '../model/slots/slot-list.js';
import type { SlotTree } from '../model/slots/slot-tree.js';
import type { Slot } from '../model/slots/slots.js';

/** The descendants of an open row in display order, but for those below a row that `isCutOff`. */
export function flatten(tree: SlotTree, parent: Slot, isCutOff: (slot: Slot) => boolean): Int32Array {
  // Most rows are closed, so they are copied in stretches that each end with an open one.
  const stretches: { level: SlotList; start: number; end: number }[] = [];
  const pending = [{ parent, start: 0 }];
  let length = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { start } = next;
    const level = tree.level(next.parent) as SlotList;
    const open = tree.nextOpenIn(level, start);
    const end = open < 0 ? level.length : open + 1;
    stretches.push({ level, start, end });
    length += end - start;
    if (open < 0) continue;
    pending.push({ parent: next.parent, start: end });
    if (!isCutOff(level.at(open))) pending.push({ parent: level.at(open), start: 0 });
  }
  const slots = new Int32Array(length);
  let at = 0;
  for (const { level, start, end } of stretches) {
    level.copyInto(slots, at, start, end);
    at += end - start;
  }
  return slots;
}
