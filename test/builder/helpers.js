// Short ways to write GtkBuilder XML.

/** `properties` is an object of texts, and `content` any further XML. */
export function object(name, id, properties = {}, content = '') {
  return `<object class="${name}"${id ? ` id="${id}"` : ''}>${propertiesOf(properties)}${content}</object>`;
}

export function propertiesOf(properties) {
  return Object.entries(properties)
    .map(([name, text]) => `<property name="${name}">${text}</property>`)
    .join('');
}

export const child = (content) => `<child>${content}</child>`;

export function cell(renderer, attributes = {}, packing = {}) {
  const mappings = Object.entries(attributes).map(([name, at]) => `<attribute name="${name}">${at}</attribute>`);
  return child(
    `${renderer}<attributes>${mappings.join('')}</attributes><cell-packing>${propertiesOf(packing)}</cell-packing>`,
  );
}

export const ui = (...objects) => `<interface domain="shop">${objects.join('')}</interface>`;

export const FRUIT = `<object class="GtkListStore" id="fruit">
  <columns><column type="GdkPixbuf"/><column type="gchararray"/><column type="gint"/><column type="gboolean"/></columns>
  <data>
    <row><col id="1" translatable="yes" context="food">Pear</col><col id="2">3</col><col id="3">yes</col></row>
    <row><col id="1">Apple</col></row>
  </data>
</object>`;

export const TEXT = cell(object('GtkCellRendererText', ''), { text: 1 });
