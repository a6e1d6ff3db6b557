// What each `op` means for one cell. A cell is judged by its own type, so a column of mixed values needs no rule.
import { isEmptyValue } from '../columns.js';
import { containingFolded, foldText } from '../fold-text.js';
import { DAY_LENGTH, timeOfIso } from '../values/stored-date.js';
import { numberOfText } from '../number-of-text.js';
import { toEditableText } from '../value-text.js';
import type { Comparison, Condition, ConditionValue } from './condition.js';

type CellTest = (cell: unknown) => boolean;

/** Negative if the cell is below the value, positive if above, and `NaN` if it is empty or the two do not compare. */
type CellOrder = (cell: unknown) => number;

const COMPARISONS: Record<Comparison, (orderOf: CellOrder) => CellTest> = {
  '=': (orderOf) => (cell) => orderOf(cell) === 0,
  '<': (orderOf) => (cell) => orderOf(cell) < 0,
  '<=': (orderOf) => (cell) => orderOf(cell) <= 0,
  '>': (orderOf) => (cell) => orderOf(cell) > 0,
  '>=': (orderOf) => (cell) => orderOf(cell) >= 0,
};

export function cellTestOf(condition: Condition): CellTest {
  switch (condition.op) {
    case 'empty':
      return isEmptyValue;
    case 'not-empty':
      return (cell) => !isEmptyValue(cell);
    case 'in':
      return amongTest(condition.value);
    case 'not-in': {
      const isAmong = amongTest(condition.value);
      return (cell) => !isAmong(cell);
    }
    case 'contains':
      return textTest(containingFolded(foldText(condition.value)));
    case 'starts-with': {
      const start = foldText(condition.value);
      return textTest((text) => foldText(text).startsWith(start));
    }
    default: {
      const { op, value } = condition;
      const test = COMPARISONS[op](orderAgainst(value));
      return typeof value === 'string' ? test : withQuickNumbers(op, Number(value), test);
    }
  }
}

/** Most of a large filter's time goes here, before the engine has inlined any call. */
function withQuickNumbers(op: Comparison, value: number, otherwise: CellTest): CellTest {
  const [ifBelow, ifEqual, ifAbove] = [op.includes('<'), op.includes('='), op.includes('>')];
  return (cell) => {
    const number = typeof cell === 'boolean' ? +cell : cell;
    if (typeof number !== 'number') return otherwise(cell);
    return number < value ? ifBelow : number > value ? ifAbove : ifEqual && number === value;
  };
}

function textTest(passes: (text: string) => boolean): CellTest {
  const test: CellTest = (cell) => {
    if (typeof cell === 'string') return cell !== '' && passes(cell);
    return Array.isArray(cell) ? cell.some(test) : !isEmptyValue(cell) && passes(toEditableText(cell));
  };
  return test;
}

function orderOf(a: number | bigint | string, b: number | bigint | string): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return a >= b ? 0 : NaN;
}

/** Text compares by its characters' codes, as in SQL, unless both sides are dates or the value is a number. */
function orderAgainst(value: ConditionValue): CellOrder {
  const isText = typeof value === 'string';
  const number = isText ? numberOfText(value) : Number(value);
  const start = isText ? timeOfIso(value) : Number(value);
  const isDate = isText && !Number.isNaN(start);
  const isDay = isDate && value.length === DAY_LENGTH;
  const last = isDay ? new Date(start).setHours(23, 59, 59, 999) : start;
  const orderOfTime = (time: number) => (time <= last && time >= start ? 0 : orderOf(time, start));

  const orderOfText = (cell: string) => {
    if (!isText) return orderOf(numberOfText(cell), number);
    const time = isDate && !(isDay && cell.length === DAY_LENGTH) ? timeOfIso(cell) : NaN;
    return Number.isNaN(time) ? orderOf(cell, value) : orderOfTime(time);
  };
  return (cell) => {
    if (typeof cell === 'number' || typeof cell === 'bigint') return orderOf(cell, number);
    if (typeof cell === 'string') return cell === '' ? NaN : orderOfText(cell);
    if (typeof cell === 'boolean') return orderOf(Number(cell), number);
    return cell instanceof Date ? orderOfTime(cell.getTime()) : NaN;
  };
}

/** Agrees with `=` about each value, but looks a cell up instead of comparing it with all of them. */
function amongTest(values: readonly (ConditionValue | null)[]): CellTest {
  const hasEmpty = values.includes(null);
  const texts = new Set(values.filter((value) => typeof value === 'string'));
  const ownNumbers = new Set(values.flatMap((value) => (value === null || typeof value === 'string' ? [] : +value)));
  const numbers = new Set([...ownNumbers, ...Array.from(texts, numberOfText)]);
  const timesOf = (isDay: boolean) =>
    new Set([...texts].filter((text) => (text.length === DAY_LENGTH) === isDay).map(timeOfIso));
  const [days, moments] = [timesOf(true), timesOf(false)];
  for (const set of [numbers, days, moments]) set.delete(NaN);

  const hasDates = days.size + moments.size > 0;
  const hasTime = (time: number) => moments.has(time) || days.has(new Date(time).setHours(0, 0, 0, 0));
  const test: CellTest = (cell) => {
    if (typeof cell === 'string' && cell !== '') {
      if (texts.has(cell)) return true;
      return (
        (hasDates && hasTime(timeOfIso(cell))) || (ownNumbers.size > 0 && ownNumbers.has(Number(numberOfText(cell))))
      );
    }
    if (isEmptyValue(cell)) return hasEmpty;
    if (typeof cell === 'number' || typeof cell === 'boolean') return numbers.has(Number(cell));
    if (typeof cell === 'bigint') return numbers.has(numberOfText(String(cell)));
    if (cell instanceof Date) return hasTime(cell.getTime()) || ownNumbers.has(cell.getTime());
    return Array.isArray(cell) && (cell.length === 0 ? hasEmpty : cell.some(test));
  };
  return test;
}
