// Not part of the app. The check of the types fails if one of these mistakes gets through.
// Markup cannot expect an error, so this uses the types that markup is checked against.
import type { SvelteHTMLElements as Elements } from 'svelte/elements';

// @ts-expect-error
export const mode: Elements['cell-tree-view'] = { 'selection-mode': 'many' };
// @ts-expect-error
export const rows: Elements['cell-tree-view'] = { rows: 3 };
// @ts-expect-error
export const mapping: Elements['cell-renderer-text'] = { 'map-txet': 'name' };
// @ts-expect-error
export const detail: Elements['cell-renderer-text'] = { onedited: (event) => event.detail.missing };
