// Not part of the app. The check of the types fails if one of these mistakes gets through.
import type { ViewTag } from 'cell-elements/react';

const Orders = 'cell-tree-view' as ViewTag<{ amount: number }>;

export const mistakes = [
  // @ts-expect-error
  <cell-tree-view selection-mode="many" />,
  // @ts-expect-error
  <cell-tree-view rows={3} />,
  // @ts-expect-error React would drop the attribute, and the headers would show.
  <cell-tree-view headers-visible={false} />,
  // @ts-expect-error
  <cell-renderer-text editabel />,
  // @ts-expect-error
  <cell-renderer-text onedited={(event) => event.detail.missing} />,
  // @ts-expect-error
  <Orders rows={[{ amount: 'much' }]} />,
  // @ts-expect-error
  <Orders where={[{ column: 'amuont', op: '>', value: 1 }]} />,
  // @ts-expect-error
  <Orders onrows-changed={(event) => event.detail.rows[0].amuont} />,
  // @ts-expect-error
  <Orders selection-mode="many" />,
];
