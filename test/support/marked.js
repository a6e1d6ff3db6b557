/** The texts that a search has marked in a window. */
export function marked(owner = window) {
  return Array.from(owner.CSS.highlights.get('cell-match') ?? [], (range) =>
    range.startContainer.data.slice(range.startOffset, range.endOffset),
  );
}
