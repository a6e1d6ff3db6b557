// Turns samples into medians and ratios, and those into a Markdown table.
import { libraries } from './libraries.mjs';

const round = (number) => Math.round(number * 1000) / 1000;

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return round((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2);
}

function combine(samples) {
  if (!samples) return { status: 'n/a' };
  const failed = samples.find(({ status }) => status !== 'ok');
  if (failed) return failed;
  const measures = Object.keys(samples[0]).filter((key) => key !== 'status');
  return {
    status: 'ok',
    ...Object.fromEntries(measures.map((key) => [key, median(samples.map((sample) => sample[key]))])),
    samples: samples.map(({ value }) => round(value)),
  };
}

/** A ratio is left out, never null or zero, when either side has no verified figure. */
export function summarize({ unit, peer }, ids, samples) {
  const libs = Object.fromEntries(ids.map((id) => [id, combine(samples[id])]));
  const passed = (role) => ids.filter((id) => libraries[id].role === role && libs[id].status === 'ok');
  const peers = [...passed('peer'), ...passed('reference').filter((id) => id === peer)];
  const [best] = peers.sort((a, b) => libs[a].value - libs[b].value);
  if (best) for (const id of passed('subject')) libs[id].ratio = round(libs[id].value / libs[best].value);
  return { unit, best, ratio: libs['cell-elements']?.ratio, libs };
}

const figure = (number) => (number >= 100 ? number.toFixed(0) : number.toPrecision(3));

function cell({ status, value, wall, nodes }, unit) {
  if (unit === 'yes/no') return { ok: 'yes', 'wrong content': 'no' }[status] ?? status;
  if (status !== 'ok') return status;
  if (wall !== undefined) return `${figure(value)} (${figure(wall)})`;
  return nodes === undefined ? figure(value) : `${figure(value)} (${nodes} nodes)`;
}

export function toMarkdown({ browser, cpu, runs, versions, results }) {
  const ids = Object.keys(versions).filter((id) =>
    Object.values(results).some(({ libs }) => libs[id].status !== 'n/a'),
  );
  const hasRatio = ids.includes('cell-elements');
  const head = ['scenario', 'unit', ...ids.map((id) => `${id} ${versions[id] ?? ''}`.trim()), 'best peer'];
  if (hasRatio) head.push('cell-elements / best peer');
  const rows = Object.entries(results).map(([name, { unit, best, ratio, libs }]) => [
    name,
    unit,
    ...ids.map((id) => cell(libs[id], unit)),
    best ?? 'none',
    ...(hasRatio ? [ratio?.toFixed(2) ?? 'none'] : []),
  ]);
  const table = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return [`Chromium ${browser}, ${cpu}, medians of ${runs}. Times are main-thread CPU (wall).`, '', ...table].join(
    '\n',
  );
}
