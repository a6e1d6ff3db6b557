import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { readElements } from '../../scripts/api/manifest.mjs';
import { lossesSince } from '../../scripts/api/released.mjs';

const released = readFileSync(new URL('released-api-report.md', import.meta.url), 'utf8').replaceAll('\r\n', '\n');

/** Changed on purpose. `header-line="0"` says that a file has no header, so the default, to detect it, is now `null`. */
const MEANT = [
  '<cell-list-store> CellListStore: attribute header-line: number = 0',
  '<cell-tree-store> CellTreeStore: attribute header-line: number = 0',
];

it('every line of the released API report still holds', () => {
  assert.deepEqual(lossesSince(released, readElements()), MEANT);
});

// A made-up release, which had more than the package has in some lines and less in others.
const INVENTED = `## Entries

\`\`\`text
cell-elements/core
  ListStore
  vanished
\`\`\`

## Elements

\`\`\`text
<cell-column> CellColumn
  attribute sizing: 'grow-only' | 'fixed' = 'grow-only'
  attribute frozen: 'none' | 'start' | 'end' | 'both' = 'none'
  attribute spacing: number = 4
  attribute expand: boolean = false, mappable
  part vanished
<cell-tree-view> CellTreeView
  event row-activated: CustomEvent<{ path: TreePath }>
  event row-expanded: CustomEvent<{ vanished: true }>
\`\`\`

## Exports

\`\`\`ts
class ListStore extends TreeModel {
  static from(rows: readonly object[]): ListStore;
  getPath(iter: TreeIter): TreePath;
  clear(keepsColumns?: boolean): void;
  swap(a: TreeIter): void;
  vanished(): void;
}
class TreePath extends TreeModel {
  depth: number;
}
class CellColumn extends LitElement {
  cellArea: CellArea; // takes CellArea | number
}
interface Size {
  width: number;
  height: string;
  vanished?: number;
}
type Orientation = 'horizontal';
type SortOrder = 'ascending' | 'descending' | 'random';
function escapeMarkup(text: string | number): string;
function vanished(): void;
\`\`\`
`;

it('the comparison finds each kind of loss, and lets moves and additions pass', () => {
  assert.deepEqual(lossesSince(INVENTED, readElements()).sort(), [
    '<cell-column> CellColumn: attribute expand: boolean = false, mappable',
    "<cell-column> CellColumn: attribute frozen: 'none' | 'start' | 'end' | 'both' = 'none'",
    '<cell-column> CellColumn: attribute spacing: number = 4',
    '<cell-column> CellColumn: part vanished',
    '<cell-tree-view> CellTreeView: event row-expanded: CustomEvent<{ vanished: true }>',
    'CellColumn: cellArea',
    'ListStore: clear',
    'ListStore: swap',
    'ListStore: vanished',
    'Size: height',
    'Size: vanished',
    'SortOrder: its type',
    'TreePath: depth',
    'TreePath: extends TreeModel',
    'cell-elements/core: vanished',
    'escapeMarkup: its type',
    'vanished',
  ]);
});
