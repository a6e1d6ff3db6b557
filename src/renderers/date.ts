import { prop } from '../base/property.js';
import type { CellEditable } from '../layout/cell-editable.js';
import type { CellHost } from '../layout/cell-host.js';
import { MINUTE, clockOfDay } from '../model/values/clock.js';
import { fullYear } from '../model/values/parse-date.js';
import { clockOfDate, readStoredDate, toIsoText } from '../model/values/stored-date.js';
import { words } from '../base/words.js';
import { createEntry } from './editors/entry.js';
import { CellRendererText } from './text/text.js';

const INPUT_TYPES = { date: 'date', time: 'time', datetime: 'datetime-local' };
const LAST_DAY = clockOfDay(9999, 12, 31);

/** Shows a date, a time or both, and edits it with the browser's own picker. The value keeps the form that it is stored in. */
export class CellRendererDate extends CellRendererText.withProperties({
  /** What is shown and edited. The other part of a value stays as it is. */
  format: prop.choice('date', ['date', 'time', 'datetime']),
}) {
  protected override createEditor(_event: Event | null, host: CellHost): CellEditable {
    const { format } = this;
    const { timeZone } = this.notation(host).options ?? {};
    const clockOf = (value: unknown) => {
      const date = readStoredDate(value, format === 'time');
      return date && (date.hasDay || format === 'time') ? clockOfDate(date, timeZone) : null;
    };
    // A field holds what the cell shows, with no zone. So no conversion can move it to another day.
    const fieldText = (clock: number | null) =>
      clock === null
        ? ''
        : toIsoText(Math.floor(clock / 1000) * 1000, { hasDay: format !== 'time', hasTime: format !== 'date' });
    const clock = clockOf(this.givenValue('text'));
    const initial = fieldText(clock);
    const { text: unchanged, commit } = this.beginTextEdit(host);

    const entry = createEntry(initial, (given) => {
      const text = given === initial ? given : withFullYear(given);
      // A field that is only partly filled in gives no text, which must not clear the cell.
      if (entry.validity.badInput) commit('', { normalize: refuseIncomplete });
      else commit(text === initial ? unchanged : text, { normalize: () => text });
    }) as HTMLInputElement & CellEditable;
    entry.type = INPUT_TYPES[format];
    if (format !== 'date' && Math.floor(((clock ?? 0) % MINUTE) / 1000) !== 0) entry.step = '1';
    entry.min = fieldText(clockOf(this.min));
    // Without a limit, the field takes years of six digits, and so swallows the hour that is typed next.
    entry.max = fieldText(clockOf(this.max) ?? (format === 'time' ? null : LAST_DAY));
    // A day as the limit takes in all of that day.
    if (!readStoredDate(this.max)?.hasTime) entry.max = entry.max.replace('T00:00', 'T23:59');
    entry.style.minWidth = 'max-content';
    entry.offer = (_text, value) => (entry.value = fieldText(clockOf(value)));
    // The browser's field takes only digits, in the browser's own order. As text, a date is read as a pasted one is.
    entry.expectText = () => {
      Object.assign(entry, { type: 'text', value: '' });
      entry.style.minWidth = '';
      // In WebKit the focus was in a part of the field that has now gone.
      entry.focus({ preventScroll: true });
      entry.select();
    };
    entry.startEditing = () => {
      entry.focus({ preventScroll: true });
      // A finger cannot type into the field, so it gets the picker at once.
      if (matchMedia('(pointer: coarse)').matches) showPicker(entry);
    };
    return this.dress(entry, host);
  }
}

/** The browser's field takes a typed 25 for the year 0025. */
function withFullYear(text: string): string {
  return text.replace(/^00(\d\d)(?=-\d\d-)/, (_, year: string) => String(fullYear(Number(year))));
}

function refuseIncomplete(): never {
  throw new RangeError(words.dateIncomplete);
}

function showPicker(input: HTMLInputElement): void {
  try {
    input.showPicker();
  } catch {
    // A browser opens the picker only during a user's action. Otherwise the field's own button still does.
  }
}
