import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    /** The numbers come as text, in the page's notation. `total` is `null` unless some rows are filtered out. */
    rowCount: (shown: string, total: string | null) => string;
    removeChip: (label: string) => string;
    export: string;
    exportRows: Record<'all' | 'filtered' | 'selected', (format: string) => string>;
    exporting: (percent: number) => string;
    cancelExport: string;
    exportFailed: string;
  }
}

addWords({
  rowCount: (shown, total) => `${shown}${total ? ` of ${total}` : ''} ${(total ?? shown) === '1' ? 'row' : 'rows'}`,
  removeChip: (label) => `Remove ${label}`,
  export: 'Export',
  exportRows: {
    all: (format) => `All rows as ${format}`,
    filtered: (format) => `Filtered rows as ${format}`,
    selected: (format) => `Selected rows as ${format}`,
  },
  exporting: (percent) => `Exporting… ${percent}%`,
  cancelExport: 'Cancel export',
  exportFailed: 'Could not export',
});
