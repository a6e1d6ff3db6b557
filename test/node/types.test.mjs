import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { entryNames } from '../../scripts/lib/sources.mjs';
import { typeErrors } from './type-errors.mjs';

const USE = `
  import { CellRenderer, ListStore, defineRendererElement, prop } from 'cell-elements';
  import type {} from 'cell-elements/dist/types/tags.js';

  const view = document.createElement('cell-tree-view');
  view.model = ListStore.from([{ name: 'a' }]);
  view.model = 'files';
  view.addEventListener('row-activated', ({ detail }) => detail.path.toString());
  // @ts-expect-error
  view.selectionMode = 'many';
  // @ts-expect-error It is internal.
  view.flush();

  const text = document.createElement('cell-renderer-text');
  text.ellipsize = 'middle';
  text.renderer.xalign satisfies number;
  // @ts-expect-error
  text.editable = 3;

  class Stars extends CellRenderer.withProperties({ count: prop.integer(0) }) {}
  new (defineRendererElement('my-stars', Stars))().count satisfies number;
`;

describe('the published types', () => {
  it('check for a consumer without skipLibCheck, and catch mistakes', () => {
    const imports = ['core', ...entryNames()].map((entry) => `import 'cell-elements/${entry}';`);
    const errors = typeErrors([...imports, USE].join('\n'), { checksPackage: true });
    assert.deepEqual(
      errors,
      [],
      `${errors.join('\n')}\nIf an @internal member is missed, see scripts/api/strip-internal.mjs.`,
    );
  });
});
