import { expect } from '@open-wc/testing';
import { loadTable, readTable } from '../../src/io/index.js';
import { readUi } from '../../src/io/ui/read-ui.js';
import { expectFault, singleBytes, utf16, utf8, watchWarnings } from './helpers.js';

/** Text in an encoding of one byte a character. */
function encode(text, encoding) {
  const characters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

const valueOf = ({ rows }) => rows.at(-1).a;
const POLISH = encode('a\nMichał', 'windows-1250');

describe('a file in another code page', () => {
  const samples = {
    'windows-1250': ['Michał', 'Łódź', 'Wąsy', 'Gdańsk', 'Dvořák', 'České Budějovice', 'Petrović', 'Bucureşti', 'Győr'],
    'windows-1251': ['Москва', 'Уфа'],
    'windows-1253': ['Αθήνα'],
    'windows-1254': ['Beşiktaş'],
    macintosh: ['José Müller'],
  };
  const files = Object.entries(samples).flatMap(([encoding, words]) =>
    words.map((word) => [encoding, word, encode(`a\n${word}`, encoding)]),
  );
  files.push(['shift_jis', '東京', singleBytes('a\n\x93\x8c\x8b\x9e')]);
  files.push(['shift_jis', 'テスト', singleBytes('a\n\x83e\x83X\x83g')]);
  files.push(['gbk', '北京', singleBytes('a\n\xb1\xb1\xbe\xa9')]);

  for (const [encoding, word, bytes] of files) {
    it(`is refused, and read once ${encoding} is stated: ${word}`, () => {
      expectFault(() => readTable(bytes), 2, /encoding="/);
      expect(valueOf(readTable(bytes, { encoding }))).to.equal(word);
    });
  }

  it('is refused although its start could be Western', () => {
    const bytes = encode(`a\nKraków\n${'x\n'.repeat(40_000)}Michał`, 'windows-1250');
    expectFault(() => readTable(bytes), 40_003, /encoding/);
  });

  it('is read by the charset of its blob or its server', async () => {
    const blob = new Blob([POLISH], { type: 'text/csv; charset=windows-1250' });
    expect(valueOf(await loadTable(blob))).to.equal('Michał');
    expect(valueOf(await loadTable('data:text/csv;charset=windows-1250,a%0AMicha%B3'))).to.equal('Michał');
    expect(valueOf(await loadTable(blob, { encoding: 'latin1' }))).to.equal('Micha³');
  });

  it('is read by its XML declaration', () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><object class="A" id="Łódź"/>';
    for (const bytes of [encode(xml, 'iso-8859-2'), utf8(xml)]) expect(readUi(bytes).objects[0].id).to.equal('Łódź');
  });
});

describe('Windows-1252', () => {
  watchWarnings();
  const western = `¿Qué año?|¡Olé!|5 m³|kg/m³|n.º 1|1ª|£5|£3bn|½ €|€€€€|«\xa0été\xa0»|“it’s”—so…|„Größe“|cœur|Œuvre|Ève|Hœnheim
    |informações|razões|così|où|Søren Kjær|Þórður|það|pääyö|Šárka|Acme™|25 °C ± 2|µm
    |äöüß ÄÖÜ|æøå|éèàç|áéíóú`;
  for (const text of western.split(/\s*\|/)) {
    it(`reads ${text}`, () => expect(valueOf(readTable(encode(`a\n${text}`, 'windows-1252')))).to.equal(text));
  }

  it('may have one odd word among many', () => {
    expect(valueOf(readTable(singleBytes(`a\n${'Zoë\n'.repeat(50)}a³b`)))).to.equal('a³b');
  });
});

describe('a wrong label', () => {
  watchWarnings();
  it('from a server does not spoil UTF-8 or Western text', async () => {
    const labels = { 'windows-1251': utf8, 'iso-8859-1': utf8, 'utf-8': singleBytes, none: singleBytes };
    for (const [charset, toBytes] of Object.entries(labels)) {
      const blob = new Blob([toBytes('a\nZoë')], { type: `text/csv;charset=${charset}` });
      expect(valueOf(await loadTable(blob))).to.equal('Zoë');
    }
  });

  it('gives way to a byte-order mark', () => {
    expect(valueOf(readTable(utf16('\ufeffa\nZoë'), { encoding: 'windows-1250' }))).to.equal('Zoë');
  });

  it('from the caller is an error', () => {
    expect(() => readTable(POLISH, { encoding: 'polish' })).to.throw(RangeError);
    expectFault(() => readTable(POLISH, { encoding: 'utf-8' }), 2, /encoding/);
  });
});
