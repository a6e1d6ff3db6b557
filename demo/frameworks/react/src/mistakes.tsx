// Not part of the app. The check of the types fails if one of these mistakes gets through.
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
];
