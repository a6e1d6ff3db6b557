// The formats that are not text. Each has an entry of its own, so that a page pays only for those it uses.
import type { ColumnStore } from '../model/column-store/column-store.js';
import type { OpenFile } from './open-source.js';
import type { FileOptions, Table } from './table.js';

export interface FormatOptions extends FileOptions {
  /** The file's name, with which notices end. */
  name?: string;
  signal?: AbortSignal;
  /** Called as the rows of a Parquet or Arrow file are unpacked. The store has placeholders for those still to come. */
  onRows?: (progress: { store: ColumnStore; rows: number; totalRows: number }) => void;
}

export interface FileFormat {
  /** The extension of its files, without the dot. */
  readonly name: string;
  readonly read: (bytes: Uint8Array, options: FormatOptions) => Table | Promise<Table>;
  /** @internal Takes the place of `read`, for a format whose first rows do not need all of the file. */
  readonly readInParts?: (file: OpenFile, options: FormatOptions) => Promise<Table>;
}

export const fileFormats = new Map<string, FileFormat>();

/** The autoloader's ways to fetch the entry of a format. */
export const formatLoaders = new Map<string, () => Promise<unknown>>();

/** Lets `loadTable` and the store elements read one more format. */
export function addFileFormat(format: FileFormat): void {
  fileFormats.set(format.name, format);
}
