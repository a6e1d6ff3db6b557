import type { UiDescription, UiObject, UiProperty, UiText } from '../../io/ui/description.js';

/** What the building of one object needs to know of the rest of the file. */
export interface BuildContext {
  readonly file: UiDescription;
  /** `null` for what is passed over, and for a model while it is being built. */
  readonly built: Map<UiObject, object | null>;
  build(object: UiObject): object | null;
  /** The object that a property holds or names. Throws if there is none. */
  resolve(property: Pick<UiProperty, 'object' | 'text'>): object;
  has(id: string): boolean;
  /** The text, translated if it is marked so. */
  textOf(text: UiText): string;
  /** Makes a warning of what `step` throws, so that one fault does not cost the rest of the file. */
  attempt(line: number, subject: string, step: () => unknown): void;
  warn(line: number, message: string): void;
}
