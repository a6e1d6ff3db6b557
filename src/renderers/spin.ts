import { consume, isComposing } from '../base/platform.js';
import { clamp, prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellEditable } from '../layout/cell-editable.js';
import type { CellHost } from '../layout/cell-host.js';
import type { Notation } from '../model/values/format.js';
import { parseNumber } from '../model/values/parse-number.js';
import type { StoredValue } from '../model/values/stored-value.js';
import { readDecimal, readValue, storeNumber, valueToEdit } from '../model/values/typed-value.js';
import { createEntry } from './editors/entry.js';
import { checkRules, showLimit } from './text/rules.js';
import { numberKeys, type TextReader } from './text/text-edit.js';
import { CellRendererText } from './text/text.js';

/** The range of a spin cell, under the names of GTK's adjustment. */
export interface Adjustment {
  lower?: number;
  upper?: number;
  stepIncrement?: number;
  pageIncrement?: number;
}

interface Range {
  readonly lower: number;
  readonly upper: number;
  readonly step: number;
  readonly page: number;
  readonly digits: number;
}

const NO_RULES = { required: false, pattern: null, min: null, max: null, maxlength: -1, hint: null };
const STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 1, PageDown: -1 };
/** A held key speeds up once in this many repeats. */
const REPEATS_PER_CLIMB = 5;

/** The decimal places that it takes to write a number. */
function decimalsOf(value: number): number {
  let places = 0;
  while (places < 20 && Number(value.toFixed(places)) !== value) places++;
  return places;
}

/** The nearest number in a range, as plain text with the range's digits. */
function fit(value: number, { lower, upper, digits }: Range): string {
  const rounded = Number(clamp(value, lower, upper).toFixed(digits));
  // Rounding may lead past a limit that has more digits.
  const fitted = clamp(rounded, lower, upper);
  return fitted.toFixed(Math.max(digits, decimalsOf(fitted)));
}

/** Shows a number, and edits it in a field that the arrow keys and the wheel step through. */
export class CellRendererSpin extends CellRendererText.withProperties({
  /** The range and the steps in one object. Its fields come before `min`, `max` and `step`. */
  adjustment: prop.object<Adjustment>({ affectsSize: false }),
  /** The least value. A lower one is raised to it in the editor, and refused if it is pasted. */
  min: prop.number(-Infinity, { affectsSize: false }),
  /** The greatest value. A higher one is lowered to it in the editor, and refused if it is pasted. */
  max: prop.number(Infinity, { affectsSize: false }),
  /** What an arrow key adds. Page Up and Page Down add ten times as much. */
  step: prop.number(1, { min: 0, affectsSize: false }),
  /** The decimal places that are shown and kept. A step with more keeps more. */
  digits: prop.integer(0, { min: 0, max: 20 }),
  /** How much the step grows while a key is held. */
  climbRate: prop.number(0, { min: 0, affectsSize: false }),
}) {
  protected override plainText(host: CellHost): string {
    const isPlainNumber =
      this.format === 'none' && this.digits > 0 && this.text?.trim() && Number.isFinite(Number(this.text));
    return isPlainNumber ? Number(this.text).toFixed(this.digits) : super.plainText(host);
  }

  /** @internal */
  protected override get decimals(): number {
    return this.format === 'number' || this.format === 'currency' ? this.digits : 0;
  }

  /** @internal */
  protected override notation(host: CellHost): Notation {
    const notation = super.notation(host);
    return this.format === 'none' ? { ...notation, options: { minimumFractionDigits: this.digits } } : notation;
  }

  /** A pasted number outside the range is refused. Unlike in the editor, the user would not see it being corrected. */
  override valueFromText(text: string, host: CellHost, stored: StoredValue): unknown {
    const range = this.#range;
    const notation = this.notation(host);
    if (text.trim())
      checkRules(
        { ...NO_RULES, min: range.lower, max: range.upper },
        text,
        Number(readDecimal(text, notation)),
        notation,
      );
    return this.#reader(notation, range)(text, stored);
  }

  /** A copy of the range, since the renderer goes on to other rows, which may have other limits. */
  get #range(): Range {
    const {
      lower = this.min,
      upper = this.max,
      stepIncrement: step = this.step,
      pageIncrement,
    } = this.adjustment ?? {};
    const digits = Math.max(this.digits + (this.format === 'percent' ? 2 : 0), decimalsOf(step));
    return { lower, upper, step, page: pageIncrement || 10 * step, digits };
  }

  #reader(notation: Notation, range: Range): TextReader {
    const { required, pattern, maxlength, hint } = this;
    return (text, stored) => {
      checkRules({ ...NO_RULES, required, pattern, maxlength, hint }, text, null, notation);
      if (text.trim() === '') return readValue(text, stored, notation);
      return storeNumber(fit(Number(readDecimal(text, notation)), range), stored);
    };
  }

  protected override createEditor(_event: Event | null, host: CellHost): CellEditable {
    const { climbRate } = this;
    const range = this.#range;
    const { lower, upper, step, page } = range;
    const notation = this.notation(host);
    const { text: initial, commit } = this.beginTextEdit(host, this.#reader(notation, range));
    const numberIn = (text: string) => parseNumber(text, notation);

    const entry = createEntry(initial, (text) => {
      const number = text === initial ? null : numberIn(text);
      // The signal gives the text as it is after fitting.
      commit(text, { normalize: () => (number === null ? text : fit(number, range)) });
    });
    const describe = () => (entry.ariaValueNow = numberIn(entry.value)?.toString() ?? null);
    const add = (amount: number) => {
      const number = entry.value.trim() === '' ? 0 : numberIn(entry.value);
      // Text that is no number stays for the user to mend.
      if (number === null) return;
      entry.value = valueToEdit(fit(number + amount, range), notation);
      entry.dispatchEvent(new Event('input', { bubbles: true }));
    };
    let repeats = 0;
    (entry as HTMLElement).addEventListener('keydown', (event) => {
      const direction = STEPS[event.key];
      if (!direction || isComposing(event)) return;
      consume(event);
      repeats = event.repeat ? repeats + 1 : 0;
      const size = event.key.startsWith('Page') ? page : step;
      add(direction * (size + climbRate * Math.floor(repeats / REPEATS_PER_CLIMB)));
    });
    (entry as HTMLElement).addEventListener('wheel', (event) => {
      consume(event);
      add(-Math.sign(event.deltaY) * step);
    });
    entry.addEventListener('input', describe);
    Object.assign(entry, { role: 'spinbutton', inputMode: numberKeys(lower) });
    if (Number.isFinite(lower)) entry.ariaValueMin = String(lower);
    if (Number.isFinite(upper)) entry.ariaValueMax = String(upper);
    const limits = [showLimit(lower, notation), showLimit(upper, notation)] as const;
    if (limits.some(Boolean)) entry.dataset.hint = words.range(...limits);
    describe();
    return this.dress(entry, host);
  }
}
