// Reads and checks the command line.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { scenarios } from '../page/scenarios.js';
import { isSubject, libraries } from './libraries.mjs';

const USAGE = `usage: node run.mjs [--only lib,lib] [--scenarios a,b] [--runs N] [--subject cell-elements.min.js]
                    [--json FILE] [--timeout SECONDS] [--shots DIRECTORY] [--scale FACTOR]`;

function pick(kind, list, known) {
  const ids = [...new Set(list.split(','))];
  const unknown = ids.find((id) => !Object.hasOwn(known, id));
  if (unknown !== undefined)
    throw new Error(`Unknown ${kind} "${unknown}". Choose from: ${Object.keys(known).join(', ')}`);
  return ids;
}

function count(name, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} takes a positive whole number, not "${text}"`);
  return Number(text);
}

function parse() {
  const names = ['only', 'scenarios', 'runs', 'subject', 'json', 'timeout', 'shots', 'scale'];
  const { values } = parseArgs({ options: Object.fromEntries(names.map((name) => [name, { type: 'string' }])) });
  const subject = values.subject && resolve(values.subject);
  if (subject && !existsSync(subject)) throw new Error(`No such file: ${subject}`);
  const runnable = (id) => subject || !isSubject(id);
  const only = values.only ? pick('library', values.only, libraries) : Object.keys(libraries).filter(runnable);
  if (!only.every(runnable)) throw new Error('cell-elements needs --subject');
  const scale = Number(values.scale ?? 1);
  if (!(scale >= 0.1)) throw new Error(`--scale takes a number from 0.1 up, not "${values.scale}"`);
  return {
    ...values,
    scale,
    subject,
    only,
    scenarios: values.scenarios ? pick('scenario', values.scenarios, scenarios) : Object.keys(scenarios),
    runs: count('runs', values.runs ?? '5'),
    timeout: count('timeout', values.timeout ?? '90'),
  };
}

export function readOptions() {
  try {
    return parse();
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}
