import { consume, isComposing } from '../base/platform.js';
import { clamp, prop } from '../base/property.js';
import type { CellEditable } from '../layout/cell-editable.js';
import type { CellHost } from '../layout/cell-host.js';
import { fromEditableText } from '../model/value-text.js';
import { createEntry } from './editors/entry.js';
import { CellRendererText } from './text/text.js';

/** The range of a spin cell, under the names of GTK's adjustment. */
export interface Adjustment {
  lower?: number;
  upper?: number;
  stepIncrement?: number;
  pageIncrement?: number;
}

const STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 1, PageDown: -1 };
/** A held key speeds up once in this many repeats. */
const REPEATS_PER_CLIMB = 5;

/** The decimal places that it takes to write a number. */
function decimalsOf(value: number): number {
  let places = 0;
  while (places < 20 && Number(value.toFixed(places)) !== value) places++;
  return places;
}

/** Shows a number, and edits it in a field that the arrow keys and the wheel step through. */
export class CellRendererSpin extends CellRendererText.withProperties({
  /** The range and the steps in one object. Its fields come before `min`, `max` and `step`. */
  adjustment: prop.object<Adjustment>({ affectsSize: false }),
  /** The least value. A lower one is raised to it. */
  min: prop.number(-Infinity, { affectsSize: false }),
  /** The greatest value. A higher one is lowered to it. */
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

  protected override createEditor(_event: Event | null, host: CellHost): CellEditable {
    // The renderer goes on to other rows, which may have other limits.
    const {
      lower = this.min,
      upper = this.max,
      stepIncrement: step = this.step,
      pageIncrement,
    } = this.adjustment ?? {};
    const { climbRate } = this;
    const digits = Math.max(this.digits, decimalsOf(step));
    const fit = (value: number) => {
      const rounded = Number(clamp(value, lower, upper).toFixed(digits));
      // Rounding may lead past a limit that has more digits.
      const fitted = clamp(rounded, lower, upper);
      return fitted.toFixed(Math.max(digits, decimalsOf(fitted)));
    };
    const read = (text: string) => fromEditableText(text, 'number', null, host.locale) as number | null;
    const { text: initial, commit } = this.beginTextEdit();

    const entry = createEntry(initial, (text) => {
      commit(text, {
        normalize: () => (text === initial || read(text) === null ? text : fit(read(text) ?? 0)),
      });
    });
    const describe = () => (entry.ariaValueNow = Number.isFinite(parseFloat(entry.value)) ? entry.value : null);
    const add = (amount: number) => {
      try {
        entry.value = fit((read(entry.value) ?? 0) + amount);
      } catch {
        return; // Text that is no number stays for the user to mend.
      }
      entry.dispatchEvent(new Event('input', { bubbles: true }));
    };
    let repeats = 0;
    (entry as HTMLElement).addEventListener('keydown', (event) => {
      const direction = STEPS[event.key];
      if (!direction || isComposing(event)) return;
      consume(event);
      repeats = event.repeat ? repeats + 1 : 0;
      const size = event.key.startsWith('Page') ? pageIncrement || 10 * step : step;
      add(direction * (size + climbRate * Math.floor(repeats / REPEATS_PER_CLIMB)));
    });
    (entry as HTMLElement).addEventListener('wheel', (event) => {
      consume(event);
      add(-Math.sign(event.deltaY) * step);
    });
    entry.addEventListener('input', describe);
    Object.assign(entry, { role: 'spinbutton', inputMode: lower >= 0 ? 'decimal' : '' });
    if (Number.isFinite(lower)) entry.ariaValueMin = String(lower);
    if (Number.isFinite(upper)) entry.ariaValueMax = String(upper);
    describe();
    return this.dress(entry, host);
  }
}
