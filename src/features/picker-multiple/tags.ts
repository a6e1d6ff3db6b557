import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import { foldText } from '../../model/fold-text.js';
import { NONE } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { isSensitiveIn } from '../../state/shown-text.js';
import { visitLoadedRows, type Chosen } from './chosen-rows.js';
import type { MultipleValue } from './multiple-value.js';

const SEPARATORS = /[,，、\t\r\n]/;

/** With `has-entry`, turns typed and pasted text into values. Text that is refused stays in the field. */
export function followTags(context: PickerContext, value: MultipleValue): void {
  const { host, entry, popup, signal } = context;

  /** Returns the texts that did not become values. */
  const add = (texts: readonly string[]): string[] => {
    const wanted = texts.map((text) => text.trim()).filter(Boolean);
    const rows = rowsWithTexts(context, wanted);
    const added = new Map<string, Chosen>();
    const refused = wanted.filter((text) => {
      const iter = rows.get(foldText(text));
      if (!iter && (value.chosen.has(text) || added.has(text))) return false;
      const isFull = host.maxValues > 0 && value.list.length + added.size >= host.maxValues;
      const chosen = isFull || iter === null ? undefined : iter ? value.chosen.describe([iter]).at(0) : newTag(text);
      if (chosen && !value.chosen.has(chosen.key)) added.set(chosen.key, chosen);
      return !chosen;
    });
    value.change([...added.values()], []);
    if (refused.length > 0 && value.isFull) value.sayFull();
    return refused;
  };
  const newTag = (text: string): Chosen | undefined => {
    const detail = { text, value: text as unknown };
    if (!host.fire('tag-adding', detail, true)) return undefined;
    return { key: toEditableText(detail.value), value: detail.value, iter: null, row: null };
  };
  /** `rest` is what the user is still typing. */
  const addFrom = (text: string, rest = ''): void => {
    entry.text = [...add(text.split(SEPARATORS)), rest].filter(Boolean).join(', ');
    popup.close();
    popup.narrow('');
  };

  context.bind('Enter', () => {
    const hasHighlight = popup.isOpen && popup.list.highlighted !== NONE;
    if (!host.hasEntry || hasHighlight || !entry.text.trim()) return false;
    addFrom(entry.text);
    return true;
  });
  // A phone's keyboard and an input method send no key for a comma.
  const typed = ({ data, isComposing }: Partial<InputEvent>) => {
    if (!host.hasEntry || isComposing || !SEPARATORS.test(data ?? '')) return;
    const caret = entry.input.selectionEnd ?? entry.text.length;
    addFrom(entry.text.slice(0, caret), entry.text.slice(caret));
  };
  for (const type of ['input', 'compositionend']) entry.input.addEventListener(type, typed, { signal });
  // The field would turn line breaks into spaces.
  const pasted = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!host.hasEntry || !SEPARATORS.test(text)) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = entry.input;
    addFrom(entry.text.slice(0, selectionStart ?? 0) + text, entry.text.slice(selectionEnd ?? 0));
  };
  entry.input.addEventListener('paste', pasted, { signal });
  // The editor of a cell is about to go, and the text with it.
  const finish = () => host.hasEntry && !host.editingCanceled && addFrom(entry.text);
  host.addEventListener('editing-done', finish, { signal, capture: true });
  // Text that stayed in the field would look like a value, but a form would not send it.
  context.whileConnected((connected) => followLeaving(context, () => entry.text.trim() && finish(), connected));
}

/**
 * Calls `left` when the focus has left the box. If a press took it, that waits for the release: a new line of chips
 * would move the pressed button from under the pointer, and its click would be lost.
 */
function followLeaving({ host, frame }: PickerContext, left: () => void, signal: AbortSignal): void {
  const page = frame.ownerDocument;
  let [isPressed, isDue] = [false, false];
  const release = () => {
    const wasDue = isDue;
    isPressed = isDue = false;
    if (wasDue) left();
  };
  const focusMoved = ({ target, relatedTarget }: FocusEvent) => {
    // When the window loses the focus, its active element remains.
    isDue = !frame.contains(relatedTarget as Node | null) && host.root.activeElement !== target;
    if (!isPressed) release();
  };
  frame.addEventListener('focusout', focusMoved, { signal });
  page.addEventListener('mousedown', () => (isPressed = true), { signal, capture: true });
  // A drag or a native menu swallows the release.
  for (const type of ['mouseup', 'dragend', 'keydown']) page.addEventListener(type, release, { signal, capture: true });
}

/** By its folded text, the row that has each of some texts; `null` for one that cannot be chosen. */
function rowsWithTexts({ host, rows }: PickerContext, texts: readonly string[]): Map<string, TreeIter | null> {
  const { model, textColumn, area } = rows;
  const wanted = new Set(texts.map(foldText));
  const found = new Map<string, TreeIter | null>();
  if (!model || textColumn === undefined || wanted.size === 0) return found;
  visitLoadedRows(model, (iter) => {
    const text = foldText(toEditableText(model.getValue(iter, textColumn)));
    if (!wanted.has(text) || rows.options?.isOption(iter) === false) return false;
    const isAnswer = isSensitiveIn(area, model, iter) && !(host.leavesOnly && model.iterHasChild(iter));
    found.set(text, isAnswer ? iter : null);
    if (isAnswer) wanted.delete(text);
    return wanted.size === 0;
  });
  return found;
}
