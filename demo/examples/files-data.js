// The files that the two panes start with.
const KINDS = { odt: 'text', ods: 'text', png: 'image', jpg: 'image', ogg: 'audio', webm: 'video', tar: 'package' };

let day = 0;
const entry = (name) => ({ name, marked: false, modified: new Date(2026, 0, (day += 19)) });

export const folder = (name, ...children) => ({ ...entry(name), kind: 'folder', icon: 'folder', size: null, children });

function file(name, size) {
  const kind = KINDS[name.split('.').at(-1)];
  return { ...entry(name), kind, icon: `${kind}-x-generic`, size };
}

export const HOME = [
  folder(
    'Documents',
    file('Quarterly report with a very long name, final version.odt', 1_400_000),
    folder('Invoices', file('2026-10.ods', 150_000), file('2026-11.ods', 160_000)),
    file('Floor plan.png', 16_500_000),
  ),
  folder('Music', file('Morning.ogg', 8_100_000), file('Evening.ogg', 6_700_000)),
  folder('Pictures', file('Harbour.jpg', 3_200_000), file('Summit.jpg', 4_900_000), file('Tide.webm', 88_000_000)),
  file('old-laptop.tar', 2_300_000_000),
];

export const BACKUP = [folder('2025', file('Notes.odt', 21_000)), file('Garden.jpg', 2_800_000)];
