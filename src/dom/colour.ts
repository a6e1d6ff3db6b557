// The colours that Pango and GDK know beyond those of CSS: the names of X11, and more than eight bits for each part.
import { BoundedMap } from '../base/bounded-map.js';
import { fontsOf } from './font-metrics.js';

/**
 * The X11 colours that cannot be worked out: names that CSS lacks, each shade 1 that differs from its plain name
 * (`pink1` is not `pink`), and `hotpink2` to `hotpink4`, which do not follow `SHADES`.
 */
const X11_COLOURS = new Map(
  `lightgoldenrod eedd82,lightslateblue 8470ff,navyblue 000080,violetred d02090,antiquewhite1 ffefdb,slateblue1 836fff,
  royalblue1 4876ff,steelblue1 63b8ff,skyblue1 87ceff,lightskyblue1 b0e2ff,slategray1 c6e2ff,lightsteelblue1 cae1ff,
  lightblue1 bfefff,paleturquoise1 bbffff,cadetblue1 98f5ff,turquoise1 00f5ff,darkslategray1 97ffff,darkseagreen1 c1ffc1,
  seagreen1 54ff9f,palegreen1 9aff9a,green1 00ff00,olivedrab1 c0ff3e,darkolivegreen1 caff70,khaki1 fff68f,
  lightgoldenrod1 ffec8b,goldenrod1 ffc125,darkgoldenrod1 ffb90f,rosybrown1 ffc1c1,indianred1 ff6a6a,sienna1 ff8247,
  burlywood1 ffd39b,wheat1 ffe7ba,tan1 ffa54f,chocolate1 ff7f24,firebrick1 ff3030,brown1 ff4040,salmon1 ff8c69,
  darkorange1 ff7f00,coral1 ff7256,hotpink1 ff6eb4,hotpink2 ee6aa7,hotpink3 cd6090,hotpink4 8b3a62,
  pink1 ffb5c5,lightpink1 ffaeb9,palevioletred1 ff82ab,
  maroon1 ff34b3,violetred1 ff3e96,orchid1 ff83fa,plum1 ffbbff,mediumorchid1 e066ff,darkorchid1 bf3eff,purple1 9b30ff,
  mediumpurple1 ab82ff,thistle1 ffe1ff`
    .split(/,\s*/)
    .map((entry) => entry.split(' ') as [string, string]),
);
/** How bright the shades 1 to 4 of a colour are. These factors give X11's values to within one step in 255. */
const SHADES = [1, 0.935, 0.806, 0.548];

const converted = new BoundedMap<string, string>(500);

/** A colour in the notation of CSS or of GTK, as CSS takes it. */
export function toCssColour(colour: string): string {
  let css = converted.get(colour);
  if (css === undefined) {
    const isForGtk = /^#.{9}|^[a-z ]+\d*$/i.test(colour) && !CSS.supports('color', colour);
    converted.set(colour, (css = (isForGtk && readColour(colour)?.join('').slice(0, 9)) || colour));
  }
  return css;
}

/** A colour in Pango's notation as `#rrggbb`, and its opacity in four hexadecimal digits if it has one. */
export function readColour(text: string): [colour: string, alpha?: string] | undefined {
  const digits = /^#([\da-f]+)$/i.exec(text)?.[1].toLowerCase();
  if (!digits) {
    const colour = colourOfName(text.toLowerCase().replaceAll(' ', ''));
    return colour ? [colour] : undefined;
  }
  const count = [3, 6, 9, 12].includes(digits.length) ? 3 : 4;
  if (count === 4 && ![4, 8, 16].includes(digits.length)) return undefined;
  const width = digits.length / count;
  // Repeating its digits scales a part of any width to 16 bits.
  const part = (index: number) => digits.slice(index * width, (index + 1) * width).repeat(4);
  const colour = `#${[0, 1, 2].map((index) => part(index).slice(0, 2)).join('')}`;
  return count === 4 ? [colour, part(3).slice(0, 4)] : [colour];
}

function colourOfName(name: string): string | undefined {
  const listed = X11_COLOURS.get(name);
  if (listed) return `#${listed}`;
  const [, word = '', number = ''] = /^([a-z]+)(\d*)$/.exec(name) ?? [];
  if (!number) return colourOfCssName(word);
  const hex = (part: number) => Math.floor(part).toString(16).padStart(2, '0');
  if (/^gr[ae]y$/.test(word))
    return Number(number) <= 100 ? `#${hex(Number(number) * 2.55 + 0.5).repeat(3)}` : undefined;
  if (!/^[1-4]$/.test(number)) return undefined;
  const first = number === '1' ? colourOfCssName(word) : colourOfName(`${word}1`);
  return first?.replace(/\w\w/g, (part) => hex(parseInt(part, 16) * SHADES[Number(number) - 1] + 0.1));
}

/** The browser knows these names, which spares us a table of them. */
function colourOfCssName(name: string): string | undefined {
  const canvas = fontsOf(document).canvas;
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = name;
  return canvas.fillStyle.startsWith('#') ? canvas.fillStyle : undefined;
}
