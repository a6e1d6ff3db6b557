import { attempt, messageOf, reportOnce } from '../base/errors.js';
import { invalid, type PropertySpec } from '../base/property.js';
import type { ColumnRef } from '../model/columns.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import type { CellRenderer } from './cell-renderer.js';

interface Mapping {
  readonly name: string;
  readonly spec: PropertySpec;
  readonly column: ColumnRef;
  /** Whether the mistake in this mapping has been reported, as every row would repeat it. */
  reported: boolean;
}

/** How one renderer gets its values from a row. */
export class CellBinding {
  /** In the order of declaration, so that `foregroundSet` overrules `foreground` whichever was mapped first. */
  #mappings: Mapping[] = [];
  #dataFunc: ((model: TreeModel, iter: TreeIter) => void) | null = null;

  constructor(private readonly renderer: CellRenderer) {}

  readonly columnOf = (attribute: string): ColumnRef | undefined => {
    const name = this.renderer.propertyName(attribute);
    return this.#mappings.find((mapping) => mapping.name === name)?.column;
  };

  /** The columns whose values decide what the renderer shows; `null` if a function may read any. */
  get columns(): ColumnRef[] | null {
    return this.#dataFunc || this.renderer.readRow ? null : this.#mappings.map(({ column }) => column);
  }

  connect(attribute: string, column: ColumnRef): void {
    if (typeof column !== 'string' && !Number.isInteger(column)) throw invalid(column, 'a column name or index');
    const { specs } = this.renderer;
    const name = this.renderer.propertyName(attribute);
    const order = Object.keys(specs);
    this.disconnect(name);
    this.#mappings.push({ name, spec: specs[name], column, reported: false });
    this.#mappings.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  }

  disconnect(attribute: string): void {
    const name = this.renderer.propertyName(attribute);
    this.renderer.applyValue(name, this.renderer.specs[name], null);
    this.#mappings = this.#mappings.filter((mapping) => mapping.name !== name);
  }

  clear(): void {
    for (const { name } of this.#mappings) this.disconnect(name);
  }

  setDataFunc(func: ((model: TreeModel, iter: TreeIter) => void) | null): void {
    this.#dataFunc = func;
    for (const [name, spec] of Object.entries(this.renderer.specs)) this.renderer.applyValue(name, spec, null);
  }

  apply(model: TreeModel, iter: TreeIter, isExpander: boolean, isExpanded: boolean): void {
    const { renderer } = this;
    renderer.applyingRow = true;
    if (renderer.isExpander !== isExpander) renderer.isExpander = isExpander;
    if (renderer.isExpanded !== isExpanded) renderer.isExpanded = isExpanded;
    for (const mapping of this.#mappings) {
      try {
        renderer.applyValue(mapping.name, mapping.spec, model.getValue(iter, mapping.column));
      } catch (error) {
        renderer.applyValue(mapping.name, mapping.spec, null);
        if (!mapping.reported) renderer.reportMapping(mapping.name, mapping.column, messageOf(error));
        mapping.reported = true;
      }
    }
    try {
      renderer.readRow?.(model, iter, this.columnOf);
    } catch (error) {
      reportOnce(renderer, error);
    }
    if (this.#dataFunc) attempt(this.#dataFunc, undefined, model, iter);
    renderer.applyingRow = false;
  }
}
