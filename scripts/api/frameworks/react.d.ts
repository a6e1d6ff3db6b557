import type { DetailedHTMLProps, HTMLAttributes } from 'react';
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

type Elements = { [Tag in keyof CellTags]: CellProps<Tag> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {
      'cell-attribute': Standard<HTMLElement> & { name: string };
      'cell-row': Standard<HTMLElement>;
    }
  }
}
