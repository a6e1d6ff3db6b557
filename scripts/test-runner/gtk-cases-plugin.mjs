import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const OWN_CASES = fileURLToPath(new URL('../../test/gtk/cases', import.meta.url));

/** The folder of recorded cases. A relative `GTK_CASES` starts from where the user typed the command. */
export function casesFolder() {
  const { GTK_CASES, INIT_CWD = '.' } = process.env;
  return GTK_CASES ? resolve(INIT_CWD, GTK_CASES) : OWN_CASES;
}

/** Serves `/gtk-cases/<name>.jsonl` from the folder of cases, which may lie outside the project. */
export function gtkCasesPlugin() {
  return {
    name: 'gtk-cases',
    async serve({ path }) {
      const file = /^\/gtk-cases\/(\w+\.jsonl)$/.exec(path)?.[1];
      return file && { body: await readFile(join(casesFolder(), file), 'utf8'), type: 'text/plain' };
    },
  };
}
