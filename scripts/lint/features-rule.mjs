import { featureOf, placeOf, targetOf } from '../lib/sources.mjs';
import { eachImport } from './imports.mjs';

/** The files that hold the class of a view or a picker. */
const VIEW_CLASS = /^elements\/.*\/(tree-view|icon-view|view-element|table-element|combo-box[a-z-]*)\.ts$/;

/** An ESLint rule: a feature imports neither another feature nor the class of a view. */
export const featuresRule = {
  meta: {
    type: 'problem',
    messages: {
      feature: 'A feature may not import the feature "{{other}}". Meet it through the context, or share a lower layer.',
      view: 'A feature may not import {{target}}, the class of a view. Use its context. "declare module" may name it.',
    },
  },

  create(context) {
    const feature = featureOf(placeOf(context.filename));
    if (!feature) return {};

    return eachImport((node, specifier) => {
      if (!specifier.startsWith('.')) return;
      const target = targetOf(context.filename, specifier);
      const other = featureOf(target);
      if (other && other !== feature) context.report({ node, messageId: 'feature', data: { other } });
      else if (VIEW_CLASS.test(target)) context.report({ node, messageId: 'view', data: { target } });
    });
  },
};
