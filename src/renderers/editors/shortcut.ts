import { isApple } from '../../base/platform.js';
import { words } from '../../base/words.js';
import { keyOf } from '../../dom/key-name.js';
import '../../model/values/words.js';

/** A key as `KeyboardEvent.key` names it, a letter in lower case, with a mask of modifiers as GDK numbers them. */
export interface Shortcut {
  readonly key: string;
  readonly mods: number;
}

/** In the order in which they are written. */
const MODIFIERS = [
  { mask: 4, name: 'Control', label: 'Ctrl', symbol: '⌃', flag: 'ctrlKey', spellings: /^(control|ctrl|ctl)$/i },
  { mask: 8, name: 'Alt', label: 'Alt', symbol: '⌥', flag: 'altKey', spellings: /^(alt|mod1|option)$/i },
  { mask: 1, name: 'Shift', label: 'Shift', symbol: '⇧', flag: 'shiftKey', spellings: /^shift$/i },
  {
    mask: 1 << 28,
    name: 'Meta',
    label: 'Super',
    symbol: '⌘',
    flag: 'metaKey',
    spellings: /^(meta|super|cmd|command)$/i,
  },
] as const;
const SUPER_MASK = 1 << 26;

/** GDK's numbers for the keys that type nothing. */
const KEYVALS = new Map<string, number>([
  ...Object.entries({ Backspace: 0xff08, Tab: 0xff09, Enter: 0xff0d, Escape: 0xff1b, Insert: 0xff63, Delete: 0xffff }),
  ...Object.entries({ Pause: 0xff13, ScrollLock: 0xff14, PrintScreen: 0xff61, ContextMenu: 0xff67, NumLock: 0xff7f }),
  ...'Home ArrowLeft ArrowUp ArrowRight ArrowDown PageUp PageDown End'
    .split(' ')
    .map((key, at) => [key, 0xff50 + at] as const),
  ...Array.from({ length: 24 }, (_, at) => [`F${at + 1}`, 0xffbe + at] as const),
]);
const KEYS_IN_LOWER_CASE = new Map(Array.from(KEYVALS.keys(), (key) => [key.toLowerCase(), key]));
const MEDIA_KEY = /^(Audio|Browser|Launch|Media)[A-Z]\w+$/;
const UNICODE_KEYVALS = 0x1000000;

/** The keys that GTK's accelerators spell in another way, in lower case. */
const GTK_NAMES = new Map(
  Object.entries({
    return: 'Enter',
    backspace: 'Backspace',
    page_up: 'PageUp',
    page_down: 'PageDown',
    left: 'ArrowLeft',
    up: 'ArrowUp',
    right: 'ArrowRight',
    down: 'ArrowDown',
    menu: 'ContextMenu',
    space: ' ',
    plus: '+',
    minus: '-',
    asterisk: '*',
    equal: '=',
    less: '<',
    greater: '>',
    comma: ',',
    period: '.',
    colon: ':',
    semicolon: ';',
    question: '?',
    apostrophe: "'",
    grave: '`',
    underscore: '_',
    slash: '/',
    backslash: '\\',
    bracketleft: '[',
    bracketright: ']',
  }),
);

export function keyOfKeyval(keyval: number): string {
  const named = [...KEYVALS].find(([, number]) => number === keyval);
  return named?.[0] ?? (keyval > 0 ? String.fromCodePoint(keyval % UNICODE_KEYVALS) : '');
}

/** Throws for a named key whose number is not known, which would otherwise pass for its first letter. */
export function keyvalOfKey(key: string): number {
  if (/^\w\w/.test(key) && !KEYVALS.has(key)) throw new RangeError(`${key} cannot be a shortcut here.`);
  const code = key.codePointAt(0) ?? 0;
  return KEYVALS.get(key) ?? (code > 0xff ? UNICODE_KEYVALS + code : code);
}

/** `null` while only modifiers are held. */
export function shortcutOfEvent(event: KeyboardEvent): Shortcut | null {
  const name = keyOf(event);
  if (/^(Control|Alt|AltGraph|Shift|Meta|OS|CapsLock|Dead|Process|Unidentified)$/.test(name)) return null;
  // Alt on a Mac, and Shift on a digit, turn the key into another character.
  const plain = event.altKey || event.code.startsWith('Digit') ? /^(?:Key|Digit)(.)$/.exec(event.code)?.[1] : undefined;
  const key = /^[a-z]$/i.test(name) ? name : (plain ?? name);
  const mods = MODIFIERS.reduce((sum, { mask, flag }) => sum + (event[flag] ? mask : 0), 0);
  return { key: key.length === 1 ? key.toLowerCase() : key, mods };
}

/** Reads `Control+Shift+S`, GTK's `<Primary><Shift>s` and Apple's `⌃⇧S`. A modifier that is not known is left out. */
export function parseShortcut(text: string): Shortcut {
  const { key, masks } = partsOf(text);
  return { key, mods: masks.reduce((all, mask) => all | mask, 0) };
}

/** As `parseShortcut`, for text from the user. Throws a message for the user if a key or a modifier is not known. */
export function readShortcut(text: string): Shortcut {
  const { key, masks } = partsOf(text.trim());
  const isKey = /^.?$/u.test(key) || KEYVALS.has(key) || MEDIA_KEY.test(key);
  if (isKey && !masks.includes(0)) return parseShortcut(text.trim());
  throw new RangeError(words.notShortcut(text, labelOfShortcut(parseShortcut('Primary+s'))));
}

/** A modifier that is not known has the mask 0. */
function partsOf(text: string): { key: string; masks: number[] } {
  const parts = text.replace(/<(\w+)>|([⌃⌥⇧⌘])(?=[^+])/g, '$1$2+').split(/\+(?=.)/);
  const spelling = parts.pop() ?? '';
  const lower = spelling.toLowerCase();
  const key = GTK_NAMES.get(lower) ?? KEYS_IN_LOWER_CASE.get(lower) ?? (spelling.length === 1 ? lower : spelling);
  const maskOf = (part: string) => {
    const name = part.replace(/^(primary|mod)$/i, isApple() ? 'Meta' : 'Control');
    return MODIFIERS.find(({ spellings, symbol }) => spellings.test(name) || name === symbol)?.mask ?? 0;
  };
  return { key, masks: parts.map(maskOf) };
}

/** The same on every platform, in the notation of `aria-keyshortcuts`. */
export function nameOfShortcut(shortcut: Shortcut): string {
  return shortcut.key && [...modifiersOf(shortcut).map(({ name }) => name), keyName(shortcut)].join('+');
}

/** In the notation of the user's platform. */
export function labelOfShortcut(shortcut: Shortcut): string {
  const parts = [
    ...modifiersOf(shortcut).map(({ label, symbol }) => (isApple() ? symbol : label)),
    keyName(shortcut).replace('Arrow', ''),
  ];
  return shortcut.key && parts.join(isApple() ? '' : '+');
}

function modifiersOf({ mods }: Shortcut) {
  return MODIFIERS.filter(({ mask, name }) => mods & (name === 'Meta' ? mask | SUPER_MASK : mask));
}

function keyName({ key }: Shortcut): string {
  return key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key;
}
