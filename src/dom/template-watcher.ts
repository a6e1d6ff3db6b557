/** Follows the `<template>` of the page, and gives a copy of it now and after each change. */
export class TemplateWatcher {
  #observer: MutationObserver | undefined;

  constructor(private readonly changed: (copy: HTMLTemplateElement) => void) {}

  watch(template: HTMLTemplateElement): void {
    // Frameworks put what they render among the template's children, and not in its content.
    const take = () => {
      const copy = document.createElement('template');
      const nodes = [...template.content.childNodes, ...template.childNodes];
      copy.content.append(...nodes.map((node) => node.cloneNode(true)));
      this.changed(copy);
    };
    this.#observer?.disconnect();
    this.#observer = new MutationObserver(take);
    for (const source of [template, template.content]) {
      this.#observer.observe(source, { childList: true, subtree: true, attributes: true, characterData: true });
    }
    take();
  }
}
