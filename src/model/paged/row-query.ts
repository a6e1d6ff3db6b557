import type { Row } from '../columns.js';
import type { Where } from '../conditions/condition.js';
import { textOfLevel, type GroupLevel } from '../groups/group-by.js';
import { toEditableText } from '../value-text.js';
import type { RowsRequest, ServerTotal } from './protocol.js';

type Parts = Pick<RowsRequest, 'filter' | 'where' | 'groupBy' | 'groupKeys' | 'totals'>;

/** Which rows a paged model asks for, and in which groups. */
export class RowQuery {
  filterText = '';
  where: Where = [];
  groupBy: readonly GroupLevel[] = [];
  totals: Readonly<Record<string, ServerTotal>> = {};

  /** The parts of a request that narrow the rows. Each of these objects has only the parts that are in use. */
  narrowing(where = this.where): Parts {
    return { filter: this.filterText.trim(), ...(where.length > 0 && { where }) };
  }

  /** The parts of a request for the children of the last of these rows, each the parent of the next. */
  below(ancestors: readonly Row[]): Parts {
    const { groupBy, totals } = this;
    const groupKeys = groupBy.slice(0, ancestors.length).map(({ column }, level) => ancestors[level][column] ?? null);
    const hasTotals = Object.keys(totals).length > 0 && ancestors.length < Math.max(1, groupBy.length);
    return {
      ...this.narrowing(),
      ...(groupBy.length > 0 && { groupBy: groupBy.map(textOfLevel) }),
      ...(groupKeys.length > 0 && { groupKeys }),
      ...(hasTotals && { totals }),
    };
  }

  /** A key that no data row is likely to have; `undefined` if rows at this depth are not groups. */
  keyOfGroup(row: Row, depth: number): string | undefined {
    const level = this.groupBy.at(depth - 1);
    return level && `$${textOfLevel(level)}=${toEditableText(row[level.column])}`;
  }

  /** The values that the groups down to a depth are made by. */
  valuesOfGroup(row: Row | undefined, depth: number): Row {
    return Object.fromEntries(this.groupBy.slice(0, depth).map(({ column }) => [column, row?.[column] ?? null]));
  }
}
