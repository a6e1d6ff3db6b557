import { consume, isComposing } from '../base/platform.js';
import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellChange } from '../layout/cell-change.js';
import { endEditing, type CellEditable } from '../layout/cell-editable.js';
import type { CellHost } from '../layout/cell-host.js';
import type { CommitOptions, TextWriter } from '../layout/cell-renderer.js';
import type { WriteValue } from '../layout/cell-target.js';
import type { ColumnType } from '../model/columns.js';
import type { TreePath } from '../model/tree-path.js';
import { toEditableText } from '../model/value-text.js';
import type { StoredValue } from '../model/values/stored-value.js';
import { createEntry } from './editors/entry.js';
import {
  keyOfKeyval,
  keyvalOfKey,
  labelOfShortcut,
  nameOfShortcut,
  parseShortcut,
  readShortcut,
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

  override get typedProperties(): readonly string[] {
    return ['accelKey', 'text'];
  }

  override valueFromText(text: string, host: CellHost, stored: StoredValue, property: string): unknown {
    if (text === this.plainText()) return stored.value;
    const shortcut = readShortcut(text);
    if (property === 'text') return super.valueFromText(nameOfShortcut(shortcut), host, stored, property);
    return keyToStore(shortcut, stored.type);
  }

  /** @internal */
  override get textWriter(): TextWriter {
    return writeShortcuts;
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
      if (row && modsColumn) write(row.model, row.iter, modsColumn.name, modifiersToStore(shortcut, modsColumn.type));
    };
    const normalize = () => keyToStore(shortcut, keyColumn?.type);
    if (keyColumn) this.commit('accelKey', key, { normalize, announce, alsoWrite });
    else commitText(nameOfShortcut(shortcut), { announce });
  }
}

const writeShortcuts: TextWriter = (model, texts, columnOf, write) => {
  const [key, mods, name] = ['accelKey', 'accelMods', 'text'].map((each) => model.columns.find(columnOf(each) ?? -1));
  for (const [iter, text] of texts) {
    const shortcut = parseShortcut(text.trim());
    if (key) write(model, iter, key.name, keyToStore(shortcut, key.type));
    if (key && mods) write(model, iter, mods.name, modifiersToStore(shortcut, mods.type));
    if (key || !name) continue;
    // The same shortcut keeps its spelling, which may be GTK's.
    const before = parseShortcut(toEditableText(model.getValue(iter, name.name)));
    if (nameOfShortcut(before) !== nameOfShortcut(shortcut)) write(model, iter, name.name, nameOfShortcut(shortcut));
  }
};

function keyToStore({ key }: Shortcut, type: ColumnType | undefined): string | number {
  return type === 'number' ? keyvalOfKey(key) : key;
}

function modifiersToStore({ mods }: Shortcut, type: ColumnType): string | number {
  return type === 'string' ? nameOfShortcut({ key: 'x', mods }).slice(0, -'+x'.length) : mods;
}
