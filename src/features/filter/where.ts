import { attempt, messageOf } from '../../base/errors.js';
import type { Chip, Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { checkWhere, type Where } from '../../model/conditions/condition.js';
import { checkWhereFor, whereTest } from '../../model/conditions/where-test.js';
import { describe } from './describe.js';
import { Field, nameIn } from './field.js';

/**
 * Narrows a tree view to the rows that meet its `where`. A server is asked to do that itself. `isOffered` says whether
 * the user has any filter to set.
 */
export function applyWhere(context: ViewContext, table: Table, isOffered: () => boolean): void {
  const { settings } = table;
  let wasUsed = settings.where.length > 0;
  let checked: Where | null = null;

  const apply = (isNew: boolean) => {
    const { model } = table;
    const { server } = model;
    // A model that comes with conditions of its own keeps them, until the view is given some.
    if (server && (settings.where.length > 0 || isNew)) server.where = settings.where;
    table.filter.set(context, server ? null : whereTest(model, settings.where));
    checked = null;
  };
  context.on('model-replaced', () => attempt(apply, undefined, false));
  context.on('setting-changed', (name) => {
    if (name !== 'where') return;
    wasUsed = true;
    apply(true);
    table.header.outdate();
    if (settings.where.length > 0) context.stage.scrollToTop();
  });
  // Conditions that came before the rows could not be checked then.
  context.on('preparing', () => {
    if (checked === settings.where || table.model.iterNChildren(null) === 0) return;
    checked = settings.where;
    try {
      checkWhereFor(table.model, checked);
    } catch (error) {
      table.view.complain(messageOf(error), 'where');
    }
  });
  apply(false);

  table.chips.add(() => chipsOf(table));
  context.keepInState('where', {
    save: () => (wasUsed || isOffered() ? structuredClone(settings.where) : undefined),
    restore(saved) {
      if (saved !== undefined)
        settings.where = checkWhere(saved).filter(({ column }) => table.model.columns.find(column));
    },
  });
}

function chipsOf(table: Table): Chip[] {
  const names = new Set(table.settings.where.map((condition) => nameIn(table, condition)));
  return Array.from(names, (name) => {
    const field = new Field(table, name);
    return { label: `${field.label}: ${describe(field)}`, remove: () => field.assign([]) };
  });
}
