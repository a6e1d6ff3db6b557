import { Handlers } from '../../base/handlers.js';
import { hasCommandKey } from '../../base/platform.js';
import { KeyMap } from '../../dom/key-map.js';
import type { RowDetail } from '../../model/tree-model.js';
import type { Modifiers } from '../../state/cursor.js';
import type { Cell } from '../../viewport/stage.js';

/** When the view's own handlers of keys and presses are asked. Features have the order 0 unless they state one. */
export const CORE_ORDER = 100;

/** A press of the main button among the rows, a finger that rests there, or the click that follows a press. */
export interface Press {
  readonly event: MouseEvent;
  /** The row under the pointer; `null` below the last row and between items. */
  readonly row: RowDetail | null;
  /** @internal The same as a slot, with the column. It follows the row, and is `null` once that has gone. */
  readonly cell: Cell | null;
  /** @internal Whether the row was the cursor row already, which makes a click on it edit. A feature may overrule it. */
  wasCursor: boolean;
  /** @internal A feature that places the cursor and selects by itself clears this. */
  selects: boolean;
  /** @internal Set this if the press may begin a drag of the whole selection. It then selects only once it is a click. */
  selectsOnClick: boolean;
}

/** The ways in which features take part in the view's input. */
export class Input {
  readonly keys = new KeyMap();
  readonly presses = new Handlers<[press: Press]>();
  readonly clicks = new Handlers<[press: Press]>();
  readonly longPresses = new Handlers<[press: Press]>();
  /** Asked when a long press that was taken ends without the finger having moved. */
  readonly lifts = new Handlers<[press: Press]>();
  /** Asked before Enter or Space activates the cursor row, with the kind of cell that the key is for. */
  readonly activations = new Handlers<[mode: 'editable' | 'activatable']>();
  /** Each is asked to let go of the cursor, and returns true if it will not. */
  readonly cursorHolds = new Handlers<[]>();
}

export function modifiersOf(event: KeyboardEvent | MouseEvent): Modifiers {
  return { extend: event.shiftKey, modify: hasCommandKey(event) };
}

/** Whether an event comes from something that deals with the pointer itself. A feature gives its own the class `apart`. */
export function isOnControl(event: Event, selector = '.editor, .head, .apart'): boolean {
  return (event.target as Element).closest(selector) !== null;
}
