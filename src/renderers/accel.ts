import { consume, isComposing } from '../base/platform.js';
import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellChange } from '../layout/cell-change.js';
import { endEditing, type CellEditable } from '../layout/cell-editable.js';
import type { CellHost } from '../layout/cell-host.js';
import type { CommitOptions } from '../layout/cell-renderer.js';
import type { WriteValue } from '../layout/cell-target.js';
import type { TreePath } from '../model/tree-path.js';
import { createEntry } from './editors/entry.js';
import {
  keyOfKeyval,
  keyvalOfKey,
  labelOfShortcut,
  nameOfShortcut,
  parseShortcut,
  shortcutOfEvent,
  type Shortcut,
} from './editors/shortcut.js';
import { CellRendererText } from './text/text.js';

declare module '../layout/cell-renderer.js' {
  interface CellRendererSignals {
    'accel-edited': [path: TreePath, accelKey: string, accelMods: number, change: CellChange];
    'accel-cleared': [path: TreePath, change: CellChange];
  }
}

/** Shows a keyboard shortcut, and captures a new one. It is held in `accelKey` and `accelMods`, or else in `text`. */
export class CellRendererAccel extends CellRendererText.withProperties({
  /** The key, as `KeyboardEvent.key` names it or as a GDK key value. */
  accelKey: prop.custom('string | number', '', (key) => (typeof key === 'number' ? keyOfKeyval(key) : String(key))),
  /** The sum of the modifiers: 1 for Shift, 4 for Control, 8 for Alt and 268435456 for Meta. It also takes their names. */
  accelMods: prop.custom('number | string', 0, (mods) => Number(mods) || parseShortcut(`${String(mods)}+x`).mods),
}) {
  /** The editor takes every key for the shortcut, so the user has to ask for it. */
  override get editsOnTab(): boolean {
    return false;
  }

  /** A shortcut is pressed, not typed. */
  override get typedProperties(): readonly string[] {
    return [];
  }

  protected override plainText(): string {
    return labelOfShortcut(
      this.accelKey ? { key: this.accelKey, mods: this.accelMods } : parseShortcut(this.text ?? ''),
    );
  }

  protected override createEditor(_event: Event | null, host: CellHost): CellEditable {
    let captured: Shortcut | null = null;
    const { commit } = this.beginTextEdit();
    const entry = createEntry('', () => captured && this.#commit(captured, commit));
    const capture = (event: KeyboardEvent) => {
      const shortcut = shortcutOfEvent(event);
      // Escape and Tab still lead out of the cell.
      const isForView =
        shortcut && shortcut.mods <= Number(shortcut.key === 'Tab') && /^(Escape|Tab)$/.test(shortcut.key);
      if (isForView || isComposing(event)) return;
      consume(event);
      if (!shortcut) return;
      captured = shortcut.key === 'Backspace' && shortcut.mods === 0 ? { key: '', mods: 0 } : shortcut;
      endEditing(entry, false);
      // If it was refused, leaving the cell must not offer it again.
      captured = null;
    };
    (entry as HTMLElement).addEventListener('keydown', capture, { capture: true });
    return Object.assign(this.dress(entry, host), { readOnly: true, placeholder: words.newShortcut });
  }

  #commit(shortcut: Shortcut, commitText: (text: string, options: CommitOptions) => void): void {
    const { key, mods } = shortcut;
    const { target } = this;
    const iter = target?.iter;
    const row = iter ? target.model.sourceOf(iter) : null;
    const [keyColumn, modsColumn] = [target?.columnOf('accelKey'), target?.columnOf('accelMods')];
    const announce = (change: CellChange) => {
      if (key) this.emit('accel-edited', change.path, key, mods, change);
      else this.emit('accel-cleared', change.path, change);
    };
    const alsoWrite = (write: WriteValue) => {
      const names = nameOfShortcut({ key: 'x', mods }).slice(0, -2);
      if (row && modsColumn) write(row.model, row.iter, modsColumn.name, modsColumn.type === 'string' ? names : mods);
    };
    const normalize = () => (keyColumn?.type === 'number' ? keyvalOfKey(key) : key);
    if (keyColumn) this.commit('accelKey', key, { normalize, announce, alsoWrite });
    else commitText(nameOfShortcut(shortcut), { announce });
  }
}
