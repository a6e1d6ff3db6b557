import type { CellArea } from './cell-area.js';
import type { CellHost } from './cell-host.js';
import type { CellRenderer } from './cell-renderer.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import { byNotation, type Notation } from '../model/values/format.js';

/** The properties through which renderers show a value, the likeliest first. */
const SHOWING = ['text', 'value', 'active', 'markup'];

/** A renderer that shows one of the model's columns. */
export interface Showing {
  readonly renderer: CellRenderer;
  readonly property: string;
  readonly name: string;
}

/** What the renderers of an area show. */
export function showingsIn(area: CellArea, model: TreeModel): Showing[] {
  return SHOWING.flatMap((property) =>
    area.cells.flatMap((renderer) => {
      const column = property in renderer.specs && model.columns.find(area.attributeGetColumn(renderer, property));
      return column ? [{ renderer, property, name: column.name }] : [];
    }),
  );
}

/**
 * A value as an area's renderer would show it in a row. The row supplies the other properties, such as the currency,
 * and also the value if that is `undefined`. The answer is `null` if the renderer shows no text, or cannot take the
 * value.
 */
export function textAsShown(
  area: CellArea,
  { renderer, property }: Showing,
  value: unknown,
  row: { model: TreeModel; iter: TreeIter },
  host: CellHost,
): string | null {
  if (!renderer.isSearched) return null;
  area.applyAttributes(row.model, row.iter);
  try {
    if (value !== undefined) renderer.applyValue(property, renderer.specs[property], value);
    return renderer.getDisplayText(host);
  } catch {
    return null;
  }
}

/** How a renderer writes the value of the row that it was given last. Only those of text have a format. */
export function notationOf(renderer: CellRenderer | undefined, host: CellHost): Notation {
  return (renderer as { notation?(host: CellHost): Notation } | undefined)?.notation?.(host) ?? { locale: host.locale };
}

const numberWriterOf = byNotation(({ locale }) => new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }));

/** A number in the page's notation. */
export function numberText(value: number | bigint, locale: string | undefined): string {
  // A page's first number format takes longer to make than 20,000 rows take to group, and counts in English need none.
  if (/^en(-US|-GB)?$/.test(locale ?? '') && Number.isSafeInteger(value) && value > 0) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
  }
  try {
    return numberWriterOf({ locale }).format(value);
  } catch {
    return String(value); // Pages often have a malformed `lang`.
  }
}
