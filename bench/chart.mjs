// Draws the ratios of one or more result files as an SVG: node chart.mjs results.json > ../docs/performance.svg
import { readFileSync } from 'node:fs';

const [LABELS, UNIT, PITCH, TOP] = [120, 200, 22, 30];

const results = process.argv.slice(2).flatMap((file) => Object.entries(JSON.parse(readFileSync(file, 'utf8')).results));
const bars = results.filter(([, { ratio, unit }]) => ratio !== undefined && /^ms(\/step)?$/.test(unit));
const width = LABELS + UNIT * Math.max(1, ...bars.map(([, { ratio }]) => ratio)) + 140;
const height = TOP + PITCH * bars.length + 8;

const rows = bars.map(([name, { ratio, best }], index) => {
  const [y, length] = [TOP + PITCH * index, Math.round(UNIT * ratio)];
  return [
    `<text x="${LABELS - 8}" y="${y + 12}" text-anchor="end">${name}</text>`,
    `<rect x="${LABELS}" y="${y}" width="${length}" height="16" rx="2" fill="${ratio <= 1 ? '#1c71d8' : '#c64600'}"/>`,
    `<text x="${LABELS + Math.max(length, UNIT) + 6}" y="${y + 12}">${ratio.toFixed(2)} of ${best}</text>`,
  ].join('');
});

console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${Math.ceil(width)}" height="${height}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LABELS + UNIT}" y="16" text-anchor="middle">The best peer's time. Shorter is faster.</text>
${rows.join('\n')}
<path d="M${LABELS + UNIT} 22V${height - 6}" stroke="#000" stroke-dasharray="3"/>
</svg>`);
