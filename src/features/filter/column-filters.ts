import { Registry } from '../../base/registry.js';
import { words } from '../../base/words.js';
import { controlStyles } from '../../dom/controls.styles.js';
import { createIconButton, iconStyles } from '../../dom/icon.js';
import type { MenuItem } from '../../dom/menu.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { showingsIn } from '../../layout/showing.js';
import { describe, nameOfButton } from './describe.js';
import { Field, nameIn } from './field.js';
import { FilterForm, type FilterType } from './filter-form.js';
import { FilterRow } from './filter-row.js';
import { filterStyles } from './filter.styles.js';
import { InlineField, inlineKindOf } from './inline-field.js';
import { applyWhere } from './where.js';
import './words.js';

const FUNNEL = 'M2 3h12L9.5 8.5V13l-3-1.5v-3z';

/** What a `<cell-filter>` says. It holds for the columns inside its parent, or for that parent if it is a column. */
export interface FilterSettings extends Pick<Node, 'parentElement'> {
  readonly column: string | null;
  readonly type: FilterType;
  readonly inline: boolean;
  complain(problem: string, attribute?: string): void;
}

const byTable = new WeakMap<Table, ColumnFilters>();

/** The filters of one view's columns: their buttons in the headers, their commands in the menu, and the inline ones. */
export class ColumnFilters {
  readonly declared = new Registry<FilterSettings>(() => this.#declarationsChanged());

  readonly #buttons = new WeakMap<CellColumn, HTMLElement>();
  readonly #inlineFields = new WeakMap<CellColumn, InlineField>();
  #row: FilterRow | undefined;
  #form: FilterForm | undefined;
  #leaveMenu: (() => void) | null = null;

  static of(table: Table): ColumnFilters | undefined {
    return byTable.get(table);
  }

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    byTable.set(table, this);
    applyWhere(context, table, () => this.declared.items.length > 0);
  }

  /** A view without a `<cell-filter>` has no use for any of this. */
  #start(): FilterRow {
    const { context, table } = this;
    for (const styles of [iconStyles, controlStyles, filterStyles]) context.addStyles(styles);
    table.header.tools.add((column) => this.#buttonFor(column));
    table.header.bindKey('Mod+Enter', (column) => this.#open(column));
    context.on('preparing', () => this.#fillRow());
    return new FilterRow(context, table);
  }

  #declarationsChanged(): void {
    const { header } = this.table;
    this.#row ??= this.#start();
    this.#leaveMenu?.();
    this.#leaveMenu =
      this.declared.items.length > 0 ? header.menuSections.add((column) => this.#commands(column)) : null;
  }

  /** `null` if the column has no filter, or shows none of the model's columns. */
  #filterOf(column: CellColumn): { settings: FilterSettings; field: Field } | null {
    const { table } = this;
    const { model } = table;
    const around = this.declared.items.filter(
      ({ parentElement }) => parentElement === table.view.root.host || parentElement?.contains(column),
    );
    const own = around.find(({ parentElement }) => parentElement === column);
    const settings = own ?? around.find(({ parentElement }) => parentElement === column.parentElement) ?? around.at(0);
    if (!settings || column.isControl) return null;
    const shown = showingsIn(column.area, model).at(0)?.name;
    const ref = own?.column ?? shown ?? column.sortColumnId;
    if (model.columns.find(ref)) return { settings, field: new Field(table, nameIn(table, { column: ref }), column) };
    if (own && model.iterNChildren(null) > 0 && model.nColumns > 0) {
      own.complain(`Its "column" must name one of the model's: ${model.columnNames.join(', ')}.`);
    }
    return null;
  }

  #buttonFor(column: CellColumn): HTMLElement | null {
    const field = this.#filterOf(column)?.field;
    if (!field) return null;
    const button = this.#buttons.get(column) ?? this.#createButton(column);
    const summary = describe(field);
    button.part.toggle('active', summary !== '');
    button.ariaLabel = nameOfButton(field);
    button.title = summary;
    return button;
  }

  #createButton(column: CellColumn): HTMLElement {
    const button = createIconButton(FUNNEL, {
      part: 'filter-button',
      tabindex: '-1',
      'aria-haspopup': 'dialog',
      'aria-expanded': 'false',
    });
    button.addEventListener('click', () => this.#open(column));
    this.#buttons.set(column, button);
    return button;
  }

  #commands(column: CellColumn): MenuItem[] {
    const field = this.#filterOf(column)?.field;
    if (!field) return [];
    const clear = { label: words.clearFilter, choose: () => field.assign([]) };
    return [{ label: words.filter, choose: () => this.#open(column) }, ...(field.conditions.length > 0 ? [clear] : [])];
  }

  /** Opens a column's form, or closes it if it is open. Returns false if the column has no filter. */
  #open(column: CellColumn, owner = this.#buttons.get(column)): boolean {
    const { context, table } = this;
    const filter = this.#filterOf(column);
    if (!filter || !owner || !context.releaseCursor()) return false;
    const form = (this.#form ??= new FilterForm(context.root));
    const isFromHeader = context.root.activeElement === table.header.buttonOf(column);
    const restoreFocus = () => {
      if (owner.tabIndex === 0 && owner.isConnected) owner.focus();
      else if (!isFromHeader || !table.header.focus(column)) context.focus();
    };
    if (form.owner === owner) form.close();
    else form.open(filter.field, filter.settings.type, owner, restoreFocus);
    return true;
  }

  #fillRow(): void {
    const hasAny = this.declared.items.some(({ inline }) => inline);
    const columns = hasAny ? this.table.shownColumns : [];
    this.#row?.fill(new Map(columns.map((column) => [column, this.#inlineFieldOf(column)?.element])));
  }

  #inlineFieldOf(column: CellColumn): InlineField | undefined {
    const filter = this.#filterOf(column);
    if (!filter?.settings.inline) return undefined;
    const { field, settings } = filter;
    const kind = inlineKindOf(field, settings.type);
    let inline = this.#inlineFields.get(column);
    if (inline?.kind !== kind || inline.field.name !== field.name) {
      this.#inlineFields.set(column, (inline = new InlineField(field, kind, (owner) => this.#open(column, owner))));
    }
    inline.update();
    return inline;
  }
}
