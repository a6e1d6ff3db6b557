import { isApple } from '../../base/platform.js';
import type { Notation } from '../../model/values/format.js';
import type { StoredValue } from '../../model/values/stored-value.js';
import { readValue } from '../../model/values/typed-value.js';
import { escapeMarkup } from '../markup/parse-markup.js';
import { checkRules, type Rules } from './rules.js';

/** Turns text into the value to store, or throws a message for the user. */
export type TextReader = (text: string, stored: StoredValue) => unknown;

/** It copies the rules, since a renderer goes on to other rows while its editor is open. */
export function textReader(from: Rules, notation: Notation, isMarkup: boolean): TextReader {
  const { required, pattern, min, max, maxlength, hint } = from;
  return (text, stored) => {
    const value = isMarkup ? escapeMarkup(text) : readValue(text, stored, notation);
    checkRules({ required, pattern, min, max, maxlength, hint }, text, value, notation);
    return value;
  };
}

/** The `inputMode` for a number. An iPhone's number keys have no minus, so it keeps its full keyboard if one is needed. */
export function numberKeys(min: number | string | null): string {
  return isApple() && (min === null || Number(min) < 0) ? '' : 'decimal';
}
