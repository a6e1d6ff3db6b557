import { invalid } from '../../base/property.js';
import { isEmptyValue, type Row } from '../../model/columns.js';
import type { RowChange } from '../../model/paged/changes.js';
import { checkChoice, checkList, checkObject, RequestError } from '../http/request-error.js';
import type { SqlSourceOptions } from './options.js';
import type { Table } from './table.js';
import { checkToStore, checkValue } from './values.js';

/** Which changes a source allows. */
export class WriteRules {
  readonly #editable: readonly string[];

  constructor(
    private readonly table: Table,
    private readonly options: SqlSourceOptions,
  ) {
    const { dialect, editable = [], inserts, deletes, transaction } = options;
    this.#editable = editable.map((name) => table.listed(name).name);
    if (editable.length === 0) {
      if (inserts || deletes) throw new Error('A source with no editable columns is read-only. List some in editable.');
      return;
    }
    if (!table.dialect.lock) throw new Error(`A source for ${dialect} is read-only, since it has no transactions.`);
    if (dialect !== 'sqlite' && typeof transaction !== 'function') {
      throw invalid(transaction, 'a function that runs a transaction on one connection as the transaction');
    }
    if (table.parent && editable.includes(table.parent.name)) throw new Error('The parentColumn cannot be editable.');
  }

  /** Checks changes that may have come from anyone, and gives them in the form that the writer takes. */
  async check(given: unknown): Promise<RowChange[]> {
    if (this.#editable.length === 0) throw new RequestError('These rows are read-only.');
    const changes = checkList('The list of changes', given, this.table.limits.changes).map((each) =>
      this.#checkOne(each),
    );
    for (const change of changes) {
      const refusal = await this.options.check?.(change);
      if (refusal) throw new RequestError(refusal);
    }
    return changes;
  }

  #checkOne(given: unknown): RowChange {
    const { table } = this;
    const change = checkObject('A change', given);
    const type = checkChoice("A change's type", change.type, ['update', 'insert', 'delete']);
    if (type === 'insert') {
      if (!this.options.inserts) throw new RequestError('Rows cannot be added here.');
      if (!table.parent && !isEmptyValue(change.parent)) throw new RequestError('These rows have no parents.');
      const parent = isEmptyValue(change.parent) ? null : checkValue(table.key, change.parent);
      return { type, parent, values: this.#checkValues(change.values) };
    }

    const key = checkValue(table.key, change.key);
    const oldValues = { ...checkObject('The oldValues', change.oldValues ?? {}) };
    if (table.parent) delete oldValues.hasChildren;
    for (const name of Object.keys(oldValues)) table.field(name);
    if (type === 'delete') {
      if (!this.options.deletes) throw new RequestError('Rows cannot be deleted here.');
      return { type, key, oldValues };
    }

    const values = this.#checkValues(change.values);
    const names = Object.keys(values);
    const unguarded = names.find((name) => !Object.hasOwn(oldValues, name));
    if (names.length === 0) throw new RequestError('An update has no values.');
    if (names.includes(table.key.name)) throw new RequestError(`A row's "${table.key.name}" cannot be changed.`);
    if (unguarded) throw new RequestError(`An update has no old value for "${unguarded}". Give it in oldValues.`);
    return { type, key, values, oldValues };
  }

  #checkValues(given: unknown): Row {
    const entries = Object.entries(checkObject("A change's values", given)).map(([name, value]) => {
      const field = this.table.field(name);
      if (!this.#editable.includes(name)) throw new RequestError(`The column "${name}" is read-only.`);
      const isKept = !isEmptyValue(value) || (value === '' && field.type === 'string');
      return [name, isKept ? checkToStore(field, value) : null] as const;
    });
    return Object.fromEntries(entries);
  }
}
