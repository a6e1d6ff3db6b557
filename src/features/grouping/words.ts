import { addWords } from '../../base/words.js';
import type { DatePeriod } from '../../model/groups/group-by.js';

declare module '../../base/words.js' {
  interface Words {
    /** The name of the group of empty cells. */
    emptyGroup: string;
    yes: string;
    no: string;
    total: string;
    /** What stands before a total that is not a sum. */
    totalNames: Record<'mean' | 'min' | 'max' | 'count' | 'distinct', string>;
    groupBy: (period?: DatePeriod) => string;
    ungroup: string;
    groupedBy: (column: string, period?: DatePeriod) => string;
    openGroups: string;
    closeGroups: string;
  }
}

addWords({
  emptyGroup: '(Empty)',
  yes: 'Yes',
  no: 'No',
  total: 'Total',
  totalNames: { mean: 'Mean', min: 'Min', max: 'Max', count: 'Count', distinct: 'Distinct' },
  groupBy: (period) => (period ? `Group by ${period}` : 'Group by this column'),
  ungroup: 'Stop grouping by this column',
  groupedBy: (column, period) => `Grouped by ${column}${period ? ` (${period})` : ''}`,
  openGroups: 'Open all groups',
  closeGroups: 'Close all groups',
});
