/**
 * The pooled element that a renderer fills. It shows one row after another, so `render` must write everything that can
 * differ between rows. Each writer skips a value that the element already has.
 */
export interface CellNode {
  readonly element: HTMLElement;
  /** The title of the column, for a control to be named by. It may be empty. */
  readonly label: string;
  /** Replaces the content with text. */
  setText(text: string): void;
  /** Takes a CSS name such as `font-weight` or `--level`. `null` removes it. */
  setStyle(name: string, value: string | null): void;
  /** `null` removes it. */
  setAttribute(name: string, value: string | null): void;
  /** Remembers `value` under `key`, and says whether it differs from the last one: a guard for any other write. */
  changed(key: string, value: unknown): boolean;
}
