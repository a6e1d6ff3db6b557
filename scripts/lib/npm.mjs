import { exec } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './project.mjs';

/** Runs npm in a folder, in silence. If it fails, the error has all that it printed. */
export function npm(commandLine, cwd) {
  return new Promise((resolve, reject) => {
    exec(`npm ${commandLine}`, { cwd }, (error, stdout, stderr) => {
      if (error) reject(new Error(`npm ${commandLine} failed in ${cwd}:\n${stdout}${stderr}`));
      else resolve();
    });
  });
}

/** A folder outside the checkout that goes when the process ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'cell-elements-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the present build as `npm publish` would, and returns the path of the tarball. */
export async function pack() {
  const folder = temporaryFolder();
  await npm(`pack --ignore-scripts --pack-destination "${folder}"`, ROOT);
  return join(folder, readdirSync(folder)[0]);
}
