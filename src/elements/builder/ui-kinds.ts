import { toKebabCase } from '../../base/property.js';
import type { UiObject, UiProperty } from '../../io/ui/description.js';

const KINDS =
  /(ListStore|TreeStore|TreeModel(Filter|Sort)|Adjustment|TreeView(Column)?|ComboBox(Text|Entry)?|IconView|EntryCompletion|Cell(View|AreaBox)|CellRenderer(Text|Toggle|Pixbuf|Progress|Spinner|Spin|Combo|Accel))$/;

/** The GTK class to build, without its prefix. An application's own class is judged by its name and its content. */
export function kindOf(object: UiObject): string | undefined {
  const name = classOf(object);
  const known = KINDS.exec(name)?.[0];
  if (known) return known;
  if (object.children.some((child) => child.object.class === 'GtkTreeViewColumn')) return 'TreeView';
  if (object.columns.length > 0) return 'ListStore';
  if (name.includes('CellRenderer')) return 'CellRendererText';
  return propertyOf(object, 'completion') && 'Entry';
}

export function classOf(object: UiObject): string {
  return object.template?.parent ?? object.class;
}

export function tagOf(kind: string): string {
  if (kind === 'TreeViewColumn') return 'cell-column';
  return `cell${toKebabCase(kind.replace(/^Cell|(?<=Box)Entry/, ''))}`;
}

export function propertyOf(object: UiObject, name: string): UiProperty | undefined {
  return object.properties.findLast((property) => property.name === name);
}

/** The declared name for that of a GTK property. */
export function webNameOf(name: string): string {
  return name.replace(/^style/, 'font-style').replace(/-(rgba|gdk|desc)$/, '');
}
