import { create } from './dom.js';

/** Stays false until a page makes a slot template, so that other pages' views never search their rows for slots. */
export const slotTemplates = { areInUse: false };

/** A template whose only content is a slot, which a view fills with what the page renders for the row. */
export function createSlotTemplate(name: string): HTMLTemplateElement {
  const template = create('template');
  template.content.append(create('slot', { 'data-name': name }));
  slotTemplates.areInUse = true;
  return template;
}

/** Puts a copy of a template's content into an element, and marks that for the features that show such copies. */
export function stampInto<Holder extends HTMLElement>(holder: Holder, content: DocumentFragment | undefined): Holder {
  holder.classList.add('copy');
  if (content) holder.append(document.importNode(content, true));
  holder.toggleAttribute('data-slotted', holder.querySelector('slot[data-name]') !== null);
  return holder;
}
