import { invalid, prop } from '../../base/property.js';
import type { ColumnRef } from '../../model/columns.js';

/** A column's name or index, and -1 for none. Longer numbers stay names, as those of years are. */
export const columnProperty = () =>
  prop.custom<ColumnRef>('string | number', -1, (value) => {
    if (typeof value === 'string') return value === '' ? -1 : /^-?\d{1,3}$/.test(value) ? Number(value) : value;
    if (Number.isInteger(value)) return value as number;
    throw invalid(value, 'a column name or index');
  });
