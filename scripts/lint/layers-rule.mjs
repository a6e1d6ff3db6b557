import { placeOf, targetOf } from '../lib/sources.mjs';
import { eachImport } from './imports.mjs';

const LIT_PACKAGE = /^(lit|lit-html|lit-element|@lit|@lit-labs)(\/|$)/;

/** The first step of a path below `src/`. For the entry points, this is not the name of a layer. */
const folderOf = (place) => place.split('/')[0];

/** An ESLint rule: imports point down the layers, and only the top ones use Lit. */
export const layersRule = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', properties: { layers: { type: 'array' }, litLayers: { type: 'array' } } }],
    messages: {
      upward: '{{layer}}/ may not import from {{target}}. It may import from: {{allowed}}.',
      lit: 'Only these may import Lit: {{allowed}}.',
    },
  },

  create(context) {
    const [{ layers, litLayers }] = context.options;
    const layer = folderOf(placeOf(context.filename));
    const isEntryPoint = !layers.includes(layer);
    const allowed = layers.slice(0, layers.indexOf(layer) + 1);

    return eachImport((node, specifier) => {
      if (LIT_PACKAGE.test(specifier) && !litLayers.includes(layer)) {
        context.report({ node, messageId: 'lit', data: { allowed: litLayers.join(', ') } });
      } else if (specifier.startsWith('.') && !isEntryPoint) {
        const target = folderOf(targetOf(context.filename, specifier));
        if (allowed.includes(target)) return;
        context.report({ node, messageId: 'upward', data: { layer, target, allowed: allowed.join(', ') } });
      }
    });
  },
};
