import { html, nothing, type TemplateResult } from 'lit';
import { oneOf, quote } from '../../base/errors.js';
import { prop } from '../../base/property.js';
import { openSource, readAll, type TableSource } from '../../io/open-source.js';
import { inFile } from '../../io/read-error.js';
import { readUi } from '../../io/ui/read-ui.js';
import { toError } from '../../model/to-error.js';
import { CellEntryCompletion } from '../completion/entry-completion.js';
import { CellElement } from '../shared/cell-element.js';
import { resultEvent } from '../stores/result-event.js';
import { UiBuilder, type LoadUiOptions } from './ui-builder.js';

const SHOWN = 'cell-tree-view, cell-icon-view, cell-view, cell-combo-box, cell-combo-box-text, input';

/**
 * Shows a view or a combo box from a GtkBuilder file. It becomes a child, so that the page's styles, forms and
 * listeners reach it.
 *
 * @tag cell-builder
 * @slot - What is built, after any children of the page.
 * @fires {Event} load - The file is built. It does not bubble.
 * @fires {ErrorEvent} error - The file could not be read, and what was shown stays. It does not bubble.
 * @csspart error - Why the file could not be read.
 */
export class CellBuilder extends CellElement.withProperties({
  /** The address of the file. */
  src: prop.string(''),
  /** The id of the object to show. Without one, all views and combo boxes show. */
  object: prop.string(''),
  /** The accessible name of what shows. Without one, it is the object's id. */
  label: prop.string(''),
  /** The functions that `<signal>` names. */
  handlers: prop.object<object>(),
  /** Gets each text that is marked as translatable, when a file is built. */
  translateFunc: prop.callback<NonNullable<LoadUiOptions['translate']>>(),
}) {
  static override sheets = [':host(:not([hidden])){display:grid;gap:.5em}'];

  #builder: UiBuilder | undefined;
  #shown: HTMLElement[] = [];
  #request: AbortController | undefined;
  #error: Error | null = null;

  /** What was built, by id. */
  get objects(): Map<string, object> {
    return this.#builder?.objects ?? new Map<string, object>();
  }

  /** What could not be built as the file says. */
  get warnings(): string[] {
    return this.#builder?.warnings ?? [];
  }

  /** Builds a file in place of `src`. If that fails it rejects. It resolves to false if a newer load took its place. */
  async load(source: TableSource): Promise<boolean> {
    const { name, open } = openSource(source);
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    // Handlers are looked up for each signal, since a page often sets them after `src`.
    const handlers = new Proxy({}, { get: (_, key) => this.#call.bind(this, key) });
    let error: Error | null = null;
    try {
      const content = await open({ signal });
      const file = readUi(await readAll(content), content.charset);
      if (!signal.aborted) this.#builder = new UiBuilder(file, { handlers, translate: this.translateFunc });
    } catch (thrown) {
      error = toError(inFile(thrown, name));
    }
    if (signal.aborted) return false;
    this.#error = error;
    this.#show();
    this.dispatchEvent(resultEvent(error));
    if (error) throw error;
    return true;
  }

  protected override changed(name: string): void {
    if (name === 'src') {
      this.#request?.abort();
      // The `error` event tells of a failure.
      if (this.src) this.load(this.src).catch(() => null);
      else this.#builder = undefined;
      this.#error = null;
    }
    this.#show();
  }

  protected override render(): TemplateResult {
    return html`${this.#error ? html`<div part="error" role="alert">${this.#error.message}</div>` : nothing}<slot
      ></slot>`;
  }

  #call(name: string | symbol, ...args: unknown[]): void {
    const handler: unknown = Reflect.get(this.handlers ?? {}, name);
    if (typeof handler === 'function') handler.apply(this.handlers, args);
  }

  #show(): void {
    const { object } = this;
    const built = [...(this.#builder?.built.values() ?? [])].filter((each) => each instanceof HTMLElement);
    const isInCombo = (each: Element) => built.some((combo) => 'child' in combo && combo.child === each);
    const views = built.filter((each) => each.matches(SHOWN) && !(each.matches('input') && isInCombo(each)));
    const chosen = views.filter(({ id }) => !object || id === object);
    if (this.#builder && object && chosen.length === 0) {
      const ids = views.flatMap(({ id }) => (id ? quote(id) : []));
      this.complain(`The file has no such view. Use ${oneOf(ids) || 'another file'}.`, `object=${quote(object)}`);
    }
    for (const view of chosen) view.ariaLabel = this.label || view.id;
    const isNeeded = (each: Element) => each instanceof CellEntryCompletion && chosen.some((x) => x === each.entry);
    const shown = [...chosen, ...built.filter(isNeeded)];
    for (const each of this.#shown) if (!shown.includes(each)) each.remove();
    this.append(...shown.filter((each) => !this.#shown.includes(each)));
    this.#shown = shown;
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-builder': CellBuilder;
  }
}
