// Not a grid: the reference for reading CSV, with headers and typed values. It shows the first rows as plain text.
import Papa from 'papaparse';

export async function loadCsv(host, file) {
  const { data } = await new Promise((complete, error) => {
    Papa.parse(file, { header: true, dynamicTyping: true, skipEmptyLines: true, complete, error });
  });
  const text = (textContent) => Object.assign(document.createElement('span'), { textContent });
  for (const { name, owner } of data.slice(0, 20)) {
    host.appendChild(document.createElement('div')).append(text(name), text(owner));
  }
}
