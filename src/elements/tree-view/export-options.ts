export const EXPORT_ROWS = ['filtered', 'all', 'selected'] as const;
export type ExportRows = (typeof EXPORT_ROWS)[number];

export interface ExportOptions {
  /** The rows that pass the filters, which is the default; all rows; or the selected ones. */
  readonly rows?: ExportRows;
  /** Whether the rows below closed rows of a tree are included. By default they are only for `all`. */
  readonly closed?: boolean;
}

export interface CsvOptions extends ExportOptions {
  /** Writes the model's values, and not the text that the cells show. */
  readonly raw?: boolean;
  /** The character between fields. The default is a comma. */
  readonly delimiter?: string;
  /** Begins with a byte-order mark, without which Excel does not take the file for UTF-8. */
  readonly bom?: boolean;
}

export interface SlowExportOptions extends ExportOptions {
  /** Hears how much has been fetched and written, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
  readonly signal?: AbortSignal;
}

/** @internal A kind of file that a view can be saved as. */
export interface Exporter {
  readonly name: string;
  readonly extension: string;
  /** Fetches the rows that a server has not sent, and then writes the file. */
  write(options: SlowExportOptions): Promise<Blob>;
}
