// GtkBuilder writes every value as text, in the spellings of GLib.
import { invalid, toNumber, type PropertySpec } from '../../base/property.js';
import type { ColumnType } from '../../model/columns.js';
import { findNick, isEnum } from './ui-enums.js';

/** GLib's numbers, and the enums and flags of GTK. */
const NUMERIC = /^g(u?(char|int\d*|long)|float|double)$|^(G[dt]k|Pango)\w*(Type|Mode|Flags|Weight|Style|Underline)$/;

export function columnTypeOf(gtype: string): ColumnType {
  if (gtype === 'gchararray') return 'string';
  return gtype === 'gboolean' ? 'boolean' : NUMERIC.test(gtype) || isEnum(gtype) ? 'number' : 'object';
}

export function parseValue(type: string, text: string): unknown {
  if (type === 'number') return toNumber(text);
  if (type !== 'boolean') return text;
  if (/^\s*(1|t|true|y|yes)\s*$/i.test(text)) return true;
  if (/^\s*(0|f|false|n|no)\s*$/i.test(text)) return false;
  throw invalid(text, '"True" or "False"');
}

/** Throws if the text does not suit the property. */
export function parseProperty(name: string, spec: PropertySpec, text: string): unknown {
  const { type } = spec;
  // GDK has four digits for each part of a colour, and CSS two.
  if (/ground$/.test(name)) return text.replace(/^#(..)..(..)..(..)..$/, '#$1$2$3');
  // Flags, such as `GDK_SHIFT_MASK | control-mask`, become `SHIFT+control`.
  if (name === 'accelMods') return text.replace(/GDK_|[-_]mask|\s/gi, '').replaceAll('|', '+');
  if (type === 'string' || type === 'boolean') return parseValue(type, text);
  const value = /^\s*-?\d+\s*$/.test(text) ? Number(text) : text.trim();
  const choices: string[] = type.match(/(?<=')[\w-]+(?=')/g) ?? [];
  // An enum is given by its short name, its C name or its number. GTK numbers the orientations in the reverse of our
  // order.
  if (name === 'itemOrientation') choices.reverse();
  const choice = typeof value === 'number' ? choices.at(value) : findNick(value, choices);
  return spec.coerce(choice ?? value);
}
