import type { Row } from './columns.js';

/** Answers the questions that would otherwise be answered by reading every row of a model. */
export interface RowServer {
  /** Narrows the model to the rows that match. */
  filterText: string;
  /** Resolves once no request is under way or due. */
  readonly loadComplete: Promise<void>;
  /** The row, at any depth, whose value in a column reads as this text. */
  findRow(column: string, value: string, signal: AbortSignal): Promise<Row | undefined>;
}
