import { oneOf, quote } from '../../base/errors.js';
import { invalid } from '../../base/property.js';
import { ALL_VARIANTS, FONT_STYLES, STRETCHES, UNDERLINES, weightOfName } from '../../renderers/markup/text-style.js';

/** The enums that a column is likely to hold, each with its nicks in the order of their numbers. */
const ENUMS: Partial<Record<string, readonly string[]>> = {
  PangoStyle: FONT_STYLES,
  PangoVariant: ALL_VARIANTS,
  PangoStretch: STRETCHES,
  PangoUnderline: UNDERLINES,
  PangoAlignment: ['left', 'center', 'right'],
  PangoEllipsizeMode: ['none', 'start', 'middle', 'end'],
  PangoWrapMode: ['word', 'char', 'word-char'],
  GtkCellRendererMode: ['inert', 'activatable', 'editable'],
  GtkCellRendererAccelMode: ['gtk', 'other'],
  GtkSelectionMode: ['none', 'single', 'browse', 'multiple'],
  GtkSortType: ['ascending', 'descending'],
  GtkOrientation: ['horizontal', 'vertical'],
  GtkPackType: ['start', 'end'],
  GtkPositionType: ['left', 'right', 'top', 'bottom'],
  GtkJustification: ['left', 'right', 'center', 'fill'],
  GtkMessageType: ['info', 'warning', 'question', 'error', 'other'],
  GtkPolicyType: ['always', 'automatic', 'never', 'external'],
};
/** The bit of each flag of `GdkModifierType`. */
const MODIFIER_BITS = { shift: 0, lock: 1, control: 2, mod1: 3, alt: 3, super: 26, hyper: 27, meta: 28 };

export function isEnum(gtype: string): boolean {
  return gtype === 'PangoWeight' || gtype === 'GdkModifierType' || Object.hasOwn(ENUMS, gtype);
}

/** The number for a nick, a C name or a number, in a type that passes `isEnum`. Throws if there is none. */
export function parseEnum(gtype: string, text: string): number {
  if (/^\s*-?\d+\s*$/.test(text)) return Number(text);
  if (gtype === 'GdkModifierType') {
    const flags = text.split('|').map((flag) => nickOf(flag.replace(/[-_]mask\s*$/i, ''), Object.keys(MODIFIER_BITS)));
    return flags.reduce((mask, flag) => mask | (1 << MODIFIER_BITS[flag as keyof typeof MODIFIER_BITS]), 0);
  }
  const nicks = ENUMS[gtype];
  if (nicks) return nicks.indexOf(nickOf(text, nicks));
  const weight = weightOfName(text.trim().replace(/^PANGO_WEIGHT_/, ''));
  if (weight === undefined) throw invalid(text, 'a weight such as "bold" or 700');
  return weight;
}

/** The nick that a text is, or that a C name ends with. The longest wins: `PANGO_WRAP_WORD_CHAR` ends with `char` too. */
export function findNick(text: string, nicks: readonly string[]): string | undefined {
  const spelling = `-${text.trim().toLowerCase().replaceAll('_', '-')}`;
  return nicks.filter((nick) => spelling.endsWith(`-${nick}`)).sort((a, b) => b.length - a.length)[0];
}

function nickOf(text: string, nicks: readonly string[]): string {
  const nick = findNick(text, nicks);
  if (nick === undefined) throw invalid(text, oneOf(nicks.map(quote)));
  return nick;
}
