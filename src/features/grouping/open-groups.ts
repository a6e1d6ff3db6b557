/** Which groups are open, by name, so that a group which a filter takes away comes back as it was. */
export class OpenGroups {
  #isOpenByDefault = true;
  #exceptions = new Set<string>();

  get areOpen(): boolean {
    return this.#isOpenByDefault;
  }

  has(name: string): boolean {
    return this.#exceptions.has(name) !== this.#isOpenByDefault;
  }

  set(name: string, isOpen: boolean): void {
    if (isOpen === this.#isOpenByDefault) this.#exceptions.delete(name);
    else this.#exceptions.add(name);
  }

  /** This holds for groups that come later too. */
  setAll(areOpen: boolean, except: readonly string[] = []): void {
    this.#isOpenByDefault = areOpen;
    this.#exceptions = new Set(except);
  }

  toJSON(): { open: boolean; except: string[] } {
    return { open: this.#isOpenByDefault, except: [...this.#exceptions] };
  }
}
