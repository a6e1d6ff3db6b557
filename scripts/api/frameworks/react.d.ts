import type { DetailedHTMLProps, HTMLAttributes, ReactNode } from 'react';
import type { CellIconView, CellTreeView, ViewEventMap } from '../index.js';
import type { CellTags } from './tags.js';

/** React drops an attribute that is `false`, which would leave the default in force. The property takes `false`. */
type WithoutFalse<Attributes> = { [Name in keyof Attributes]: Exclude<Attributes[Name], false> };

type Listeners<Events, Target> = {
  [Name in keyof Events & string as `on${Name}`]?: (event: Events[Name] & { currentTarget: Target }) => void;
};

type Own<Tag extends keyof CellTags> = CellTags[Tag]['properties'] &
  WithoutFalse<CellTags[Tag]['attributes']> &
  Listeners<CellTags[Tag]['events'], CellTags[Tag]['element']>;

type Standard<Target> = DetailedHTMLProps<HTMLAttributes<Target>, Target>;

/** The props of an element, as in `CellProps<'cell-tree-view'>`. */
export type CellProps<Tag extends keyof CellTags> = Own<Tag> & Omit<Standard<CellTags[Tag]['element']>, keyof Own<Tag>>;

interface Views<R> {
  'cell-tree-view': CellTreeView<R>;
  'cell-icon-view': CellIconView<R>;
}

type Typed<R, Tag extends keyof Views<R>, View = Views<R>[Tag]> = {
  [Name in keyof View & ('rows' | 'where' | 'rowKey')]?: View[Name] | undefined;
} & Listeners<Pick<ViewEventMap<R>, keyof CellTags[Tag]['events'] & keyof ViewEventMap<R>>, View>;

type ViewProps<R, Tag extends keyof Views<R>> = Typed<R, Tag> &
  Omit<Own<Tag>, keyof Typed<R, Tag>> &
  Omit<Standard<Views<R>[Tag]>, keyof Own<Tag>>;

/** A view's tag with the type of its rows, as in `const Orders = 'cell-tree-view' as ViewTag<Order>`. */
export type ViewTag<R, Tag extends keyof Views<R> = 'cell-tree-view'> = Tag & ((props: ViewProps<R, Tag>) => ReactNode);

type Elements = { [Tag in keyof CellTags]: CellProps<Tag> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {
      'cell-attribute': Standard<HTMLElement> & { name: string };
      'cell-row': Standard<HTMLElement>;
    }
  }
}
