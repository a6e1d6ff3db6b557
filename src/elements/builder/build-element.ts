import { toCamelCase, toNumber } from '../../base/property.js';
import type { UiChild, UiObject, UiProperty } from '../../io/ui/description.js';
import { create } from '../../dom/dom.js';
import { CellColumn } from '../column/column.js';
import { CellComboBoxText } from '../combo-box/combo-box-text.js';
import { CellComboBox } from '../combo-box/combo-box.js';
import { CellEntryCompletion } from '../completion/entry-completion.js';
import type { LayoutElement } from '../layout/layout-element.js';
import { CellRendererElement } from '../renderer/renderer-element.js';
import type { CellElement } from '../shared/cell-element.js';
import { CellTreeView } from '../tree-view/tree-view.js';
import type { BuildContext } from './build-context.js';
import { propertyOf, tagOf, webNameOf } from './ui-kinds.js';
import { parseProperty, parseValue } from './ui-values.js';

const UNKNOWN = 'There is no such property here.';

/** What GTK 2 called otherwise. */
const RENAMED = new Map([
  ['cell-combo-box text-column', 'entry-text-column'],
  ['cell-icon-view orientation', 'item-orientation'],
]);

/** A row can be chosen only once the model, the id column and the items are there. */
const isChoice = ({ name }: UiProperty) => name === 'active' || name === 'active-id';

export function buildElement(builder: BuildContext, object: UiObject, kind: string): HTMLElement {
  const element = document.createElement(kind === 'Entry' ? 'input' : tagOf(kind));
  builder.built.set(object, element);
  if (object.id) element.id = object.id;
  if (element instanceof HTMLInputElement) {
    setUpEntry(builder, object, element);
    return element;
  }
  const isCombo = element instanceof CellComboBox;
  if (isCombo) element.hasEntry = kind === 'ComboBoxEntry';
  for (const property of object.properties) if (!isCombo || !isChoice(property)) assign(builder, element, property);
  if (isCombo) fillCombo(builder, object, element);
  for (const child of object.children) addChild(builder, element, child);
  if (element instanceof CellColumn && element.title.includes('_')) {
    // GTK keeps the underscore of a mnemonic in the title, and leaves it out of the header.
    element.widget = create('span', {}, element.title.replace(/_(.)/g, '$1'));
  }
  // In GTK, `headers-clickable` reaches only the columns that exist when it is set, and a file adds its columns after
  // that. So a file's `False` must not stop those columns from being clicked.
  if (
    element instanceof CellTreeView &&
    element.columns.some((column) => column.parentElement && (column.clickable || column.sortColumnId !== -1))
  ) {
    element.headersClickable = true;
  }
  if (element instanceof CellTreeView && element.searchColumn === -1) {
    element.searchColumn = element.model?.columns.all.findIndex(({ type }) => type !== 'object') ?? -1;
  }
  return element;
}

/** Sets a property that the element declares. Of a widget's others, only `sensitive` has a counterpart. */
function assign(builder: BuildContext, element: HTMLElement, property: UiProperty, gtkName = property.name): void {
  builder.attempt(property.line, property.name, () => {
    const { specs, extraAttributes } = element.constructor as typeof CellElement;
    const isCombo = element instanceof CellComboBox;
    const attribute = RENAMED.get(`${element.localName} ${gtkName}`) ?? webNameOf(gtkName);
    const name = toCamelCase(attribute);
    const spec = Object.hasOwn(specs, name) ? specs[name] : null;
    const text = builder.textOf(property);
    if (!spec && !extraAttributes.includes(attribute)) {
      if (element instanceof CellRendererElement || element instanceof CellColumn) throw new Error(UNKNOWN);
      if (isCombo && name === 'sensitive' && (!property.bind || text.trim()))
        element.disabled = !parseValue('boolean', text);
      return;
    }
    // A bound property need not have a value of its own.
    if (property.bind && !text.trim()) return;
    const isReference = spec ? spec.type === 'object' : name === 'model' || name === 'cellArea';
    let value: unknown = text;
    if (isReference) value = builder.resolve(property);
    else if (spec) value = parseProperty(name, spec, text);
    else if (name === 'active') value = toNumber(text);
    Reflect.set(element, name, value);
  });
}

function addChild(builder: BuildContext, parent: HTMLElement, child: UiChild): void {
  const { object, internalChild, attributes, packing } = child;
  if (internalChild === 'selection' && parent instanceof CellTreeView) {
    const mode = propertyOf(object, 'mode');
    builder.built.set(object, parent.selection);
    if (mode) assign(builder, parent, mode, 'selection-mode');
    return;
  }
  if (parent instanceof CellComboBox && parent.hasEntry && object.class.endsWith('Entry')) {
    const input = parent.child as HTMLInputElement;
    builder.built.set(object, input);
    // A completion works only while it is in the page, so it goes where its combo box goes.
    const completion = setUpEntry(builder, object, input);
    if (completion) parent.append(completion);
    parent.placeholder = input.placeholder;
    return;
  }
  const element = builder.build(object);
  if (element instanceof CellColumn && parent instanceof CellTreeView) parent.append(element);
  if (!(element instanceof CellRendererElement) || !('packStart' in parent)) return;
  for (const property of packing) {
    if (property.name !== 'pack-type') assign(builder, element, property);
    else if (/(end|1)\s*$/i.test(property.text)) element.slot = 'end';
  }
  parent.append(element);
  for (const { name, column } of attributes) {
    builder.attempt(object.line, name, () => {
      const { specs } = element.constructor as typeof CellElement;
      const property = toCamelCase(webNameOf(name));
      if (!Object.hasOwn(specs, property)) throw new Error(UNKNOWN);
      (parent as LayoutElement).addAttribute(element, property, column);
    });
  }
}

function fillCombo(builder: BuildContext, object: UiObject, combo: CellComboBox): void {
  const isText = combo instanceof CellComboBoxText;
  if (isText) for (const item of object.items) combo.appendItem(item.id, builder.textOf(item));
  // GTK gives a box with an entry a renderer for the entry's column.
  else if (combo.hasEntry) combo.append(Object.assign(document.createElement('cell-renderer-text'), { expand: true }));
  if ((isText || combo.hasEntry) && combo.entryTextColumn !== -1) {
    combo.setAttributes(combo.cells[0], { text: combo.entryTextColumn });
  }
  const isGtk4 = builder.file.requires.some(({ lib, version }) => lib === 'gtk' && version.startsWith('4'));
  for (const property of object.properties.filter(isChoice)) {
    if (!isGtk4 || object.items.length === 0) assign(builder, combo, property);
    else builder.warn(property.line, `${property.name}: It has no effect, as GTK 4 sets it before the items.`);
  }
}

/** Returns the entry's completion, if it has one. */
function setUpEntry(builder: BuildContext, object: UiObject, input: HTMLInputElement): Element | undefined {
  let completion: CellEntryCompletion | undefined;
  for (const property of object.properties) {
    builder.attempt(property.line, property.name, () => {
      if (property.name === 'placeholder-text') input.placeholder = builder.textOf(property);
      if (property.name === 'text') input.value ||= builder.textOf(property);
      if (property.name !== 'completion') return;
      const target = builder.resolve(property);
      if (!(target instanceof CellEntryCompletion)) throw new Error('That is not a GtkEntryCompletion.');
      (completion = target).entry = input;
    });
  }
  return completion;
}
