import type { PagedModel } from '../../model/paged/paged-model.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { SelectedGroup } from '../../state/server-groups.js';

/** A server's group, a row in one, or all rows. It stays the same through sorts, and while the row is not loaded. */
export interface Place {
  /** It begins with the name of its parent. That of all rows is empty. */
  readonly name: string;
  readonly parent: Place | null;
  readonly isGroup: boolean;
  /** A group's value, or a row's key. */
  readonly value: unknown;
  /** The number of rows that it stands for. */
  readonly size: number;
}

/** `null` for a row that has no key, as a placeholder has not. `all` is the place of all rows. */
export function placeOf(model: PagedModel, iter: TreeIter | null, all: Place): Place | null {
  if (!iter) return all;
  const [key, parent] = [model.keyOf(iter), placeOf(model, model.iterParent(iter), all)];
  if (key === undefined || !parent) return null;
  const name = parent.name + JSON.stringify([key].map(String));
  const level = model.groupBy.at(groupKeysOf(parent).length);
  if (!level) return { name, parent, isGroup: false, value: key, size: 1 };
  return { name, parent, isGroup: true, value: model.getValue(iter, level.column) ?? null, size: model.getCount(iter) };
}

function groupKeysOf({ parent, value }: Place): unknown[] {
  return parent ? [...groupKeysOf(parent), value] : [];
}

/**
 * What the user has said about whole groups, and about rows within those. The nearest choice at or above a place holds
 * for it. Each choice is the opposite of the one above it, so counting is a matter of adding and subtracting sizes.
 */
export class GroupChoices {
  readonly #byName = new Map<string, { place: Place; isSelected: boolean }>();

  get isEmpty(): boolean {
    return this.#byName.size === 0;
  }

  covers(place: Place | null): boolean {
    return place !== null && (this.#byName.get(place.name)?.isSelected ?? this.covers(place.parent));
  }

  set(place: Place, isSelected: boolean): void {
    for (const name of place.isGroup ? this.#byName.keys() : [place.name]) {
      if (name.startsWith(place.name)) this.#byName.delete(name);
    }
    if (this.covers(place) !== isSelected) this.#byName.set(place.name, { place, isSelected });
  }

  /** Takes note of a group's size, which changes with the server's data. Returns whether that changes the count. */
  resize(place: Place): boolean {
    const choice = this.#byName.get(place.name);
    if (!choice || choice.place.size === place.size) return false;
    choice.place = place;
    return true;
  }

  /** The number of selected rows in a group. */
  countIn(group: Place): number {
    let count = this.covers(group) ? group.size : 0;
    for (const [name, { place, isSelected }] of this.#byName) {
      if (name !== group.name && name.startsWith(group.name)) count += isSelected ? place.size : -place.size;
    }
    return Math.max(0, count);
  }

  get groups(): SelectedGroup[] {
    const groups = new Map<string, SelectedGroup>();
    const around = (place: Place | null): SelectedGroup | undefined =>
      place ? (groups.get(place.name) ?? around(place.parent)) : undefined;
    // The map has each group before the exceptions within it, since choosing a group deletes the choices below it.
    for (const [name, { place, isSelected }] of this.#byName) {
      if (isSelected) groups.set(name, { groupKeys: groupKeysOf(place), exceptGroups: [], exceptKeys: [] });
      else if (place.isGroup) around(place)?.exceptGroups.push(groupKeysOf(place));
      else around(place)?.exceptKeys.push([place.value]);
    }
    return [...groups.values()];
  }

  copy(): GroupChoices {
    const copy = new GroupChoices();
    for (const [name, choice] of this.#byName) copy.#byName.set(name, choice);
    return copy;
  }

  clear(): void {
    this.#byName.clear();
  }
}
