import { describe, it } from 'node:test';
import { RuleTester } from 'eslint';
import typescript from 'typescript-eslint';
import { inProject } from '../../scripts/lib/project.mjs';
import { featuresRule } from '../../scripts/lint/features-rule.mjs';

Object.assign(RuleTester, { describe, it });

const inSearch = (code, messageId) => ({
  code,
  filename: inProject('src/features/search/search.ts'),
  ...(messageId && { errors: [{ messageId }] }),
});

new RuleTester({ languageOptions: { parser: typescript.parser } }).run('features', featuresRule, {
  valid: [
    inSearch("import './box.js';"),
    inSearch("import type { Context } from '../../elements/view/context.js';"),
    inSearch("declare module '../../elements/tree-view/tree-view.js' {}"),
    { code: "import '../features/search/search.js';", filename: inProject('src/entries/search.ts') },
  ],
  invalid: [
    inSearch("import '../search-more/box.js';", 'feature'),
    inSearch("export * from '../drag/drag.js';", 'feature'),
    inSearch("type Drag = import('../drag/drag.js').Drag;", 'feature'),
    inSearch("import type { CellTreeView } from '../../elements/tree-view/tree-view.js';", 'view'),
    inSearch("await import('../../elements/combo-box/combo-box-text.js');", 'view'),
  ],
});
