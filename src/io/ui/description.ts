// What a GtkBuilder file says, as plain data. Values stay text: only their user knows a property's type.

export interface UiDescription {
  /** The top-level objects and the template, in the file's order. */
  objects: UiObject[];
  /** What was passed over although it looks like a mistake. Each begins with its line. */
  warnings: string[];
  /** The gettext domain. */
  domain?: string;
  /** The versions that `<requires>` asks for, by library. They are often stale or absent. */
  requires: { lib: string; version: string }[];
}

export interface UiObject {
  class: string;
  /** A template goes by its class name. */
  id: string | null;
  /** Present for a `<template>`: the class that it extends, or `null` if the file leaves that out. */
  template?: { parent: string | null };
  properties: UiProperty[];
  children: UiChild[];
  signals: UiSignal[];
  /** A store's GType names, such as `gchararray`. */
  columns: string[];
  /** A store's `<data>`. */
  rows: UiRow[];
  /** The `<items>` of a text combo box or a string list. */
  items: UiItem[];
  line: number;
}

export interface UiText {
  /** As written, with its white space. */
  text: string;
  translatable: boolean;
  context?: string;
}

export interface UiProperty extends UiText {
  /** In kebab case, whichever way the file spells it. */
  name: string;
  /** An object written inside the property, as GTK 4 allows. */
  object?: UiObject;
  /** The property of another object that this one follows. Its own text is then often empty. */
  bind?: { source: string; property: string; flags: string };
  line: number;
}

export interface UiChild {
  object: UiObject;
  type?: string;
  internalChild?: string;
  /** The `<attributes>` of a cell: which column each property is taken from. */
  attributes: UiAttribute[];
  /** From `<cell-packing>` or `<packing>`. */
  packing: UiProperty[];
}

export interface UiAttribute {
  name: string;
  column: number;
}

export interface UiSignal {
  /** In kebab case, with any detail, as in `notify::active`. */
  name: string;
  handler: string;
  /** The id of the object to pass to the handler. */
  object?: string;
  after: boolean;
  swapped: boolean;
}

export interface UiRow {
  cells: UiCell[];
  /** Rows inside this one, as a tree store has from GTK 4.12 on. */
  children: UiRow[];
}

export interface UiCell extends UiText {
  column: number;
  line: number;
}

export interface UiItem extends UiText {
  id: string | null;
}
