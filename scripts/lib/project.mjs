import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const inProject = (...steps) => join(ROOT, ...steps);

/** Runs a command line in the project, with its tools on the PATH, and returns whether it succeeded. */
export function run(commandLine) {
  const env = { ...process.env, PATH: [inProject('node_modules/.bin'), process.env.PATH].join(delimiter) };
  return spawnSync(commandLine, { cwd: ROOT, env, shell: true, stdio: 'inherit' }).status === 0;
}
