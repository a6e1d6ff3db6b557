import { prop, type PropertyValues } from '../../base/property.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { RowSeparatorFunc } from '../../state/view-state.js';
import type { HostElement } from '../shared/cell-element.js';
import { columnProperty } from '../shared/properties.js';

export const COMBO_PROPERTIES = {
  /** The model's column that holds each row's id. */
  idColumn: columnProperty(),
  /** Whether the user can type any text. */
  hasEntry: prop.boolean(false),
  /** The model's column whose text goes into the entry. Without one, it is the first that holds text. */
  entryTextColumn: columnProperty(),
  /** Whether typing narrows the popup, in a box without an entry. */
  filterable: prop.boolean(false),
  /** Whether there is a frame around it. */
  hasFrame: prop.boolean(true),
  /** Whether the popup can be opened. With `auto`, it can if the model has rows or is loading them. */
  buttonSensitivity: prop.choice('auto', ['auto', 'on', 'off']),
  /** Whether the popup keeps to the width of the box where its cells allow that, or widens to show all of them. */
  popupFixedWidth: prop.boolean(true),
  /** Makes the popup a grid with this many columns. */
  wrapWidth: prop.integer(0, { min: 0 }),
  /** The model's column that says how many lines of the grid a row takes up. */
  rowSpanColumn: columnProperty(),
  /** The model's column that says how many columns of the grid a row takes up. */
  columnSpanColumn: columnProperty(),
  /** Says which rows are drawn as a line between the others. */
  rowSeparatorFunc: prop.callback<RowSeparatorFunc>(),
  /** Whether several rows can be chosen. They are in `values`, and show as chips. It needs `cell-elements/picker-multiple`. */
  multiple: prop.boolean(false),
  /** With `multiple`, the most values that the user can choose; 0 for any number. More than that are not valid. */
  maxValues: prop.integer(0, { min: 0 }),
  /** With `multiple`, whether chips that do not fit go on further lines, or fold into a count such as "+3". */
  chipOverflow: prop.choice('wrap', ['wrap', 'fold']),
  /** Whether the user can go back to no value. It needs `cell-elements/picker-clear`. */
  clearable: prop.boolean(false),
  /** Whether a tree shows as submenus, or in one list with expanders. The latter needs `cell-elements/picker-tree`. */
  popupMode: prop.choice('menu', ['menu', 'tree']),
  /** Whether a row with children only leads to those, and cannot be chosen. It needs `cell-elements/picker-tree`. */
  leavesOnly: prop.boolean(false),
  /** Whether the closed box shows the ancestors of a chosen row before it. It needs `cell-elements/picker-tree`. */
  showPath: prop.boolean(false),
  /** The model's column whose values are the headings that rows show under. It needs `cell-elements/picker-headings`. */
  groupColumn: columnProperty(),
  /** How many characters must be typed before a search offers any row. It needs `cell-elements/picker-search`. */
  minimumKeyLength: prop.integer(0, { min: 0 }),
  /** The pause in typing, in milliseconds, after which a server is asked. It needs `cell-elements/picker-search`. */
  searchDelay: prop.integer(200, { min: 0 }),
  /** Whether the edit of a cell was given up. */
  editingCanceled: prop.boolean(false),
};

/** The properties of a combo box, as its parts and features read them. */
export interface ComboSettings extends Readonly<PropertyValues<typeof COMBO_PROPERTIES>> {
  readonly required: boolean;
  readonly placeholder: string;
  /** The area of the renderers that the page gave. */
  readonly area: CellArea;
}

/** The element of a combo box, with only those of its settings that a part needs. */
export type ComboHost<Names extends keyof ComboSettings = never> = HostElement & Pick<ComboSettings, Names>;
