// A list in a cell, drawn as a line of chips that ends in a count where it does not fit.
import { css } from '../base/css.js';
import { create } from '../dom/dom.js';
import type { CellHost } from '../layout/cell-host.js';

const [PADDING, GAP] = [7, 3];

export const chipStyles = css`
  .text .chip {
    display: inline-block;
    box-sizing: border-box;
    max-width: 100%;
    margin-inline-end: 3px;
    padding: 0 7px;
    overflow: clip;
    border-radius: 1em;
    background: color-mix(in srgb, currentcolor 13%, transparent);
    line-height: inherit !important;
    text-overflow: ellipsis;
    vertical-align: top;
  }
`;

export function widthOfChips(labels: readonly string[], host: CellHost): number {
  return labels.reduce((sum, label) => sum + Math.ceil(host.measureText(label)) + 2 * PADDING + GAP, 0);
}

/** The nodes for as many chips as fit. The first always shows, cut short if need be. */
export function drawChips(labels: readonly string[], host: CellHost, width: number): Node[] {
  const restAfter = (count: number) => (count < labels.length ? [`+${labels.length - count}`] : []);
  let [count, used] = [0, 0];
  for (; count < labels.length; count++) {
    used += widthOfChips([labels[count]], host);
    if (count > 0 && used + widthOfChips(restAfter(count + 1), host) > width) break;
  }
  const rest = restAfter(count);
  const chips = [...labels.slice(0, count), ...rest].map((label) =>
    create('span', { class: 'chip', part: 'chip' }, label),
  );
  if (rest.length > 0) chips[0].style.maxWidth = `calc(100% - ${widthOfChips(rest, host) + GAP}px)`;
  // Screen readers get the commas, which take no room.
  return chips.flatMap((chip, at) => (at > 0 ? [create('span', { class: 'cut' }, ', '), chip] : [chip]));
}
