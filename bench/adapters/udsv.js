// Not a grid: the fastest CSV reader that we know, with typed row objects. It shows the first rows as plain text.
// It reads the whole text in one task, which is faster than its streaming or its columns.
// It takes each column's type from the first ten rows, and compiles a function for the rows, which a strict CSP forbids.
import { inferSchema, initParser } from 'udsv';

export async function loadCsv(host, file) {
  const csv = await file.text();
  const rows = initParser(inferSchema(csv)).typedObjs(csv);
  const text = (textContent) => Object.assign(document.createElement('span'), { textContent });
  for (const { name, owner } of rows.slice(0, 20)) {
    host.appendChild(document.createElement('div')).append(text(name), text(owner));
  }
}
