// Completion for HTML: custom data for VS Code, and web-types for JetBrains IDEs.

/** Markup that its parent reads. These are not custom elements, so the manifest does not have them. */
const PLAIN_TAGS = [
  {
    tagName: 'cell-attribute',
    description: "Makes a property of the renderer around it follow the model's column that its text names.",
    attributes: [{ name: 'name', description: 'The property.', type: { text: 'string' } }],
  },
  {
    tagName: 'cell-row',
    description: 'A row of the store around it, with its values in `data-*` attributes.',
    attributes: [],
  },
];

function valuesOf({ type }) {
  if (type.text === 'boolean') return ['true', 'false'];
  return [...type.text.matchAll(/'([^']*)'/g)].map(([, value]) => value);
}

export function customData(elements) {
  const tags = [...elements, ...PLAIN_TAGS].map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: { kind: 'markdown', value: attribute.description ?? '' },
      values: valuesOf(attribute).map((name) => ({ name })),
    })),
  }));
  return { version: 1.1, tags };
}

export function webTypes(elements, { name, version }) {
  const html = { elements: [...elements, ...PLAIN_TAGS].map(webTypesElement) };
  return { name, version, 'js-types-syntax': 'typescript', 'description-markup': 'markdown', contributions: { html } };
}

function webTypesElement({ tagName, description, attributes, members = [], events = [], slots = [] }) {
  const typed = ({ name, description, type, writeType = type }) => ({ name, description, type: writeType.text });
  return {
    name: tagName,
    description,
    attributes: attributes.map(({ name, description, type, default: initial }) => ({
      name,
      description,
      default: initial,
      value: { type: type.text.split(' | '), required: type.text !== 'boolean' },
    })),
    slots,
    js: {
      properties: members.filter(({ kind, readonly }) => kind === 'field' && !readonly).map(typed),
      events: events.map(typed),
    },
  };
}
