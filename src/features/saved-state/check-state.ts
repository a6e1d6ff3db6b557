import { quote } from '../../base/errors.js';
import type { TreeViewState } from '../../elements/view/feature-apis.js';

/** Throws unless this is a whole state, so that restoring never stops half way. */
export function checkState(given: unknown): TreeViewState {
  const state = (typeof given === 'string' ? JSON.parse(given) : given) as Partial<TreeViewState> | null;
  if (state?.version !== 1 && state?.version !== 2) {
    throw new TypeError(
      `A saved state of version ${quote(state?.version)} cannot be read. Use one that saveState() gave.`,
    );
  }
  const { columns, sort, expanded, selected, cursor, scroll } = state;
  const isListOf = <Item>(list: Item[] | undefined, test: (item?: Item) => unknown) =>
    Array.isArray(list) && list.every(test);
  const isWidth = (width: number | null) => width === null || (Number.isFinite(width) && width >= 0);
  const isSide = (frozen = 'none') => /^(none|start|end)$/.test(frozen);
  const checks = {
    columns: isListOf(
      columns,
      (each) =>
        typeof each?.key === 'string' &&
        typeof each.visible === 'boolean' &&
        isWidth(each.width) &&
        isSide(each.frozen),
    ),
    sort: isListOf(sort, (each) => each?.sortColumnId !== undefined && /^(a|de)scending$/.test(each.order)),
    rows: isListOf([expanded, selected, [cursor ?? [], scroll?.row ?? []]], (names) => isListOf(names, Array.isArray)),
    features: typeof (state.features ?? {}) === 'object',
    scroll: Number.isFinite(scroll?.inset) && Number.isFinite(scroll?.x),
  };
  const [damaged] = Object.entries(checks).find(([, isSound]) => !isSound) ?? [];
  if (damaged) throw new TypeError(`The saved state is damaged in its ${damaged}.`);
  return state as TreeViewState;
}
