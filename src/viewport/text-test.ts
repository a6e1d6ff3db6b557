import type { CellArea } from '../layout/cell-area.js';
import type { RowTest } from '../model/row-test.js';
import type { TextFilter, TextTest } from '../model/text-filter.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import { anyTextIn } from '../state/shown-text.js';
import type { Stage } from './stage.js';

/** A column with more different values than this is not worth the memory. */
const MOST_REMEMBERED = 1_000_000;

type IndexTest = (index: number) => boolean;

/** Passes the rows whose cells show the typed words. In a store of columns, each different value is formatted once. */
export function textTestOf(stage: Stage, filter: TextFilter): RowTest {
  const { model } = stage.state.rows;
  const test = filter.rowTest((iter: TreeIter, passes) => stage.anyText(iter, passes));
  if (!model.isList || !model.nColumns || !model.topValues(0).coded) return test;

  const amongTop = (count: number) => {
    const areas = stage.columns.filter(({ isControl }) => !isControl).map(({ area }) => area);
    const byWord = new Map<TextTest, IndexTest[]>();
    const passes = filter.rowTest((index: number, hasWord) => {
      let cellTests = byWord.get(hasWord);
      if (!cellTests) byWord.set(hasWord, (cellTests = areas.map((area) => cellTestOf(stage, model, area, hasWord))));
      return cellTests.some((cellTest) => cellTest(index));
    });
    const indexes: number[] = [];
    for (let index = 0; index < count; index++) if (passes(index)) indexes.push(index);
    return indexes;
  };
  return Object.assign(test, { amongTop });
}

/** Tests the cell of a top-level row. If one value decides what it shows, the answer is kept for that value. */
function cellTestOf({ host }: Stage, model: TreeModel, area: CellArea, hasWord: TextTest): IndexTest {
  const test = (index: number) => anyTextIn(area, host, model, model.iterNthChild(null, index) as TreeIter, hasWord);
  const column = area.soleColumn;
  if (column === undefined) return test;
  const valueAt = model.topValues(column);
  const coded = valueAt.coded?.();
  if (coded) {
    const byCode = new Array<boolean | undefined>(coded.values.length);
    return (index) => (byCode[coded.codes[index]] ??= test(index));
  }
  const [byValue, byTime] = [new Map<unknown, boolean>(), new Map<unknown, boolean>()];
  return (index) => {
    const value = valueAt(index);
    const known = value instanceof Date ? byTime : byValue;
    const key = value instanceof Date ? value.getTime() : value;
    let answer = known.get(key);
    if (answer === undefined && known.size < MOST_REMEMBERED) known.set(key, (answer = test(index)));
    return answer ?? test(index);
  };
}
