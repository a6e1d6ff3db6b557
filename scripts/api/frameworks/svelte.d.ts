import type { HTMLAttributes } from 'svelte/elements';
import type { CellTags } from './tags.js';

type Listeners<Events, Target> = {
  [Name in keyof Events & string as `on${Name}`]?: (event: Events[Name] & { currentTarget: Target }) => void;
};

type Own<Tag extends keyof CellTags> = CellTags[Tag]['properties'] &
  CellTags[Tag]['attributes'] &
  Listeners<CellTags[Tag]['events'], CellTags[Tag]['element']>;

/** The props of an element, as in `CellProps<'cell-tree-view'>`. */
export type CellProps<Tag extends keyof CellTags> = Own<Tag> &
  Omit<HTMLAttributes<CellTags[Tag]['element']>, keyof Own<Tag>>;

type Elements = { [Tag in keyof CellTags]: CellProps<Tag> };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Elements {
    'cell-attribute': HTMLAttributes<HTMLElement> & { name: string };
    'cell-row': HTMLAttributes<HTMLElement>;
  }
}
