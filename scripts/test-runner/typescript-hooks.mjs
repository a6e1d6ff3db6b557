// Node's module hooks for src/. Node strips types by itself, but cannot compile decorators.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { inProject } from '../lib/project.mjs';

const CACHE = inProject('node_modules/.cache/typescript-hooks');
const tsconfigRaw = readFileSync(inProject('tsconfig.json'), 'utf8');

/** `./name.js` means `name.ts` where that exists, as it does to TypeScript. */
export function resolve(specifier, context, next) {
  if (!specifier.startsWith('.') || !specifier.endsWith('.js') || !context.parentURL) return next(specifier, context);
  const source = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return existsSync(source) ? { url: source.href, shortCircuit: true } : next(specifier, context);
}

export function load(url, context, next) {
  if (!url.startsWith('file:') || !url.endsWith('.ts')) return next(url, context);
  return { format: 'module', source: compiled(fileURLToPath(url)), shortCircuit: true };
}

/** Each test file is a process of its own, and all but the first find their modules in the cache. */
function compiled(path) {
  const text = readFileSync(path, 'utf8');
  const cached = join(CACHE, createHash('sha1').update([path, tsconfigRaw, text].join('\0')).digest('hex'));
  if (existsSync(cached)) return readFileSync(cached, 'utf8');

  const options = { loader: 'ts', target: 'es2022', sourcefile: path, sourcemap: 'inline', sourcesContent: false };
  const { code } = transformSync(text, { ...options, tsconfigRaw });
  mkdirSync(CACHE, { recursive: true });
  // Another process must never read half a file.
  writeFileSync(`${cached}.${process.pid}`, code);
  renameSync(`${cached}.${process.pid}`, cached);
  return code;
}
