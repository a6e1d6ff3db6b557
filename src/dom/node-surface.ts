import { css } from '../base/css.js';
import { reportOnce } from '../base/errors.js';
import type { CellHost } from '../layout/cell-host.js';
import type { CellFlags, CellRenderer } from '../layout/cell-renderer.js';
import type { CellSurface } from '../layout/cell-surface.js';
import type { Rectangle } from '../layout/geometry.js';
import { toCssColour } from './colour.js';
import { adoptStyles, create } from './dom.js';
import { PooledNode } from './pooled-node.js';

/** What every shadow root that shows cells needs. */
export const nodeStyles = css`
  .node {
    box-sizing: border-box;
  }
  .node[data-state='insensitive'] {
    opacity: 0.5;
  }
  .node[data-state='focused'] {
    outline: var(--_cell-ring, none);
    outline-offset: 1px;
  }
  [hidden] {
    display: none !important;
  }
`;

interface Entry {
  readonly renderer: CellRenderer;
  readonly node: PooledNode;
  background: PooledNode | null;
  isDrawn: boolean;
}

/** Draws the cells of an area as children of one element, with a node for each renderer that it keeps for the next row. */
export class NodeSurface implements CellSurface {
  /** The accessible name for controls in the cells, such as a check box. */
  label = '';
  #entries: Entry[] = [];

  constructor(
    private readonly container: HTMLElement,
    private readonly root: ShadowRoot,
  ) {}

  draw(renderer: CellRenderer, host: CellHost, backgroundArea: Rectangle, cellArea: Rectangle, flags: CellFlags): void {
    const entry = this.#entryFor(renderer);
    const { node } = entry;
    entry.isDrawn = true;
    node.hidden = false;
    node.label = this.label;
    const isInsensitive = !renderer.sensitive || host.sensitive === false || flags.includes('insensitive');
    node.setAttribute('data-state', isInsensitive ? 'insensitive' : flags.includes('focused') ? 'focused' : null);
    try {
      this.#drawBackground(entry, backgroundArea, flags);
      const area = renderer.getNodeArea(host, flags, cellArea);
      node.placeInFlow(area);
      renderer.render(node, host, area, flags);
    } catch (error) {
      entry.isDrawn = false;
      reportOnce(renderer, error);
    }
  }

  finish(): void {
    for (const entry of this.#entries) {
      if (!entry.isDrawn) {
        entry.node.hidden = true;
        if (entry.background) entry.background.hidden = true;
      }
      entry.isDrawn = false;
    }
  }

  /** The node of a renderer, if that shows. */
  nodeOf(renderer: CellRenderer | null): PooledNode | undefined {
    return this.#entries.find((entry) => entry.renderer === renderer && !entry.node.hidden)?.node;
  }

  /** Drops the nodes of all other renderers. */
  keepOnly(renderers: readonly CellRenderer[]): void {
    this.#entries = this.#entries.filter(({ renderer, node, background }) => {
      if (renderers.includes(renderer)) return true;
      node.element.remove();
      background?.element.remove();
      return false;
    });
  }

  #drawBackground(entry: Entry, area: Rectangle, flags: CellFlags): void {
    const colour = flags.includes('selected') ? null : entry.renderer.fillColour;
    if (colour !== null && !entry.background) {
      entry.background = new PooledNode(create('div', { class: 'node' }));
      this.container.prepend(entry.background.element);
    }
    if (!entry.background) return;
    entry.background.hidden = colour === null;
    entry.background.placeInFlow(area);
    entry.background.setStyle('background-color', colour && toCssColour(colour));
  }

  #entryFor(renderer: CellRenderer): Entry {
    for (const entry of this.#entries) if (entry.renderer === renderer) return entry;
    adoptStylesOf(renderer, this.root);
    const entry = {
      renderer,
      node: new PooledNode(create('div', { class: 'node' })),
      background: null,
      isDrawn: false,
    };
    try {
      renderer.setUpNode(entry.node);
    } catch (error) {
      reportOnce(renderer, error);
    }
    // Screen readers follow the order of the nodes, so a cell that appears late goes before those not drawn yet.
    const next = this.#entries.find(({ isDrawn }) => !isDrawn);
    this.container.insertBefore(entry.node.element, next?.node.element ?? null);
    this.#entries.splice(next ? this.#entries.indexOf(next) : this.#entries.length, 0, entry);
    return entry;
  }
}

const styled = new WeakMap<ShadowRoot, Set<object>>();

/** Adopts the styles of a renderer's class, after those of the classes that it extends. */
function adoptStylesOf(renderer: CellRenderer, root: ShadowRoot): void {
  const classes = styled.get(root) ?? new Set();
  if (classes.has(renderer.constructor)) return;
  styled.set(root, classes.add(renderer.constructor));
  const texts: string[] = [];
  for (
    let type = renderer.constructor as { styles?: string };
    type.styles;
    type = Object.getPrototypeOf(type) as object
  ) {
    texts.unshift(type.styles);
  }
  for (const text of texts) adoptStyles(root, text);
}
