import type { HTMLAttributes, PublicProps } from 'vue';
import type { CellArea, CellRenderer, TreeModel, TreePath, TreeRowReference } from '../core.js';
import type { CellTags } from './tags.js';

/** Vue's checker takes a tag with a hyphen for a component, and so looks for `map-text` as `mapText`. */
type Camel<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Name;

type Attributes<Given, Properties> = {
  [Name in keyof Given as Exclude<Camel<Name>, keyof Properties>]: Given[Name];
};

type Listeners<Events, Target> = {
  [Name in keyof Events & string as `on${Capitalize<Camel<Name>>}`]?: (
    event: Events[Name] & { currentTarget: Target },
  ) => void;
};

/** `v-model` binds the `value` of a form control. */
type Model<Properties> = 'required' extends keyof Properties
  ? { modelValue?: string | null; modelModifiers?: object; 'onUpdate:modelValue'?: (value: string) => void }
  : unknown;

type Own<Tag extends keyof CellTags> = CellTags[Tag]['properties'] &
  Attributes<CellTags[Tag]['attributes'], CellTags[Tag]['properties']> &
  Listeners<CellTags[Tag]['events'], CellTags[Tag]['element']> &
  Model<CellTags[Tag]['properties']>;

type Standard = HTMLAttributes & PublicProps;

/** The props of an element, as in `CellProps<'cell-tree-view'>`. */
export type CellProps<Tag extends keyof CellTags> = Own<Tag> & Omit<Standard, keyof Own<Tag>>;

type Component<Target, Props> = new () => Target & { $props: Props };

type Elements = { [Tag in keyof CellTags]: Component<CellTags[Tag]['element'], CellProps<Tag>> };

declare module 'vue' {
  /** Vue's own types lack it, and a component in a cell sits in an element that has one. */
  interface HTMLAttributes {
    slot?: string;
  }
  interface GlobalComponents extends Elements {
    'cell-attribute': Component<HTMLElement, Standard & { name: string }>;
    'cell-row': Component<HTMLElement, Standard>;
  }
}

// Vue leaves these objects unwrapped. Without this, `ref(model).value` would have a type that no view takes.
declare module '@vue/reactivity' {
  interface RefUnwrapBailTypes {
    cellElements: TreeModel | TreePath | TreeRowReference | CellRenderer | CellArea;
  }
}
