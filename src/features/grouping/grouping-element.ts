import { invalid, prop } from '../../base/property.js';
import { TableFeatureElement } from '../../elements/tree-view/table-feature-element.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { checkLevels, textOfLevel, type GroupLevel } from '../../model/groups/group-by.js';
import { isObject } from '../../model/nested-fields.js';
import { groupingChips, groupingCommands } from './grouping-menu.js';
import { summariesOf, type Summaries } from './summaries.js';

/** Its place among the sections of a header's menu and among a toolbar's chips: after those of filters. */
const ORDER = 20;

/**
 * Shows a tree view's rows in groups, and lets the user group from the menu of a header. The view's model, its row
 * events and its selection still speak of the page's own rows.
 *
 * @tag cell-grouping
 * @fires {CustomEvent<{ by: string }>} grouping-changed - The user has grouped by other columns.
 */
export class CellGrouping extends TableFeatureElement.withProperties({
  /** The model's columns, the outermost first, as in `status, due:month`. Dates take `year`, `month` or `day`. An array works too. */
  by: prop.custom('string', '', toLevelsText),
  /** Whether groups start closed. Changing it closes or opens all. */
  collapsed: prop.boolean(false),
}) {
  #summaries: Summaries | null = null;

  /** @internal */
  protected setUpTable(context: ViewContext, table: Table): void {
    const summaries = summariesOf(context, table);
    if (summaries.grouping?.isConnected) {
      this.complain('The view has one already. Name all columns in its "by", separated by commas.');
      return;
    }
    const regroup = (levels: readonly GroupLevel[]) => {
      if (!context.releaseCursor()) return;
      table.longWork.run(() => {
        this.by = levels.map(textOfLevel).join(', ');
        this.fire('grouping-changed', { by: this.by });
      });
    };
    this.#summaries = summaries;
    summaries.grouping = this;
    this.changed('collapsed');
    context.keep(
      table.header.menuSections.add((column) => groupingCommands(table, column, summaries.levels, regroup), ORDER),
    );
    context.keep(table.chips.add(() => groupingChips(table, summaries.levels, regroup), ORDER));
    context.keepInState('grouping', {
      save: () => ({ by: this.by, ...summaries.open.toJSON() }),
      restore: (saved) => this.#restore(summaries, saved),
    });
    context.keep(() => {
      if (summaries.grouping === this) summaries.grouping = null;
      summaries.outdate();
      this.#summaries = null;
    });
  }

  protected override changed(name: string): void {
    const summaries = this.#summaries;
    summaries?.outdate();
    if (name !== 'collapsed') return;
    summaries?.open.setAll(!this.collapsed);
    summaries?.openingChanged();
  }

  /** A state from before the view had groups leaves them as they are. */
  #restore(summaries: Summaries, saved: unknown): void {
    if (saved === undefined) return;
    if (!isObject(saved) || typeof saved.by !== 'string' || !Array.isArray(saved.except)) {
      throw invalid(saved, 'the grouping that saveState() gave');
    }
    this.by = saved.by;
    summaries.open.setAll(saved.open !== false, saved.except.map(String));
    summaries.openingChanged();
  }
}

function toLevelsText(value: unknown): string {
  return typeof value === 'string' ? value : checkLevels(value, String).map(textOfLevel).join(', ');
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-grouping': CellGrouping;
  }
  interface HTMLElementEventMap {
    'grouping-changed': CustomEvent<{ by: string }>;
  }
}
