import { expect } from 'chai';
import { describe, it } from 'node:test';
import {
  readContents,
  readText,
  TooManyCells,
  writeContents,
} from '../../src/features/range-selection/clipboard-formats.js';
import { seriesOf } from '../../src/features/range-selection/series.js';

const textsOf = (contents) => contents.map((cells) => cells.map(({ text }) => text));
const clipboard = (formats) => ({
  getData: (type) => formats[type] ?? '',
  setData: (type, data) => (formats[type] = data),
});
const read = (text, html) => textsOf(readContents(clipboard({ 'text/plain': text, 'text/html': html }), 100));

describe('reading the clipboard', () => {
  const cases = {
    'the last line end of Excel': [
      'a\tb\r\nc\t\r\n',
      [
        ['a', 'b'],
        ['c', ''],
      ],
    ],
    'quoted line breaks, tabs and quotes': ['"a\r\n""b"""\t"c\td"\n', [['a\n"b"', 'c\td']]],
    'quotes that are text': ['"Weird" Al\t5" disk\t"yes"\t"open', [['"Weird" Al', '5" disk', '"yes"', '"open']]],
    'blank lines and spaces': ['\n a \n\n', [[''], [' a '], ['']]],
    commas: ['a,b', [['a,b']]],
    nothing: ['', []],
  };
  for (const [name, [text, expected]] of Object.entries(cases))
    it(`takes ${name}`, () => expect(read(text)).to.eql(expected));

  it('lets the rows of the HTML settle what the text leaves open', () => {
    expect(read('one\ntwo\n', '<table><tr><td>one<br>two</td></tr></table>')).to.eql([['one\ntwo']]);
    expect(read('"a\nb"', '<table><tr><td>"a</td></tr><tr><td>b"</td></tr></table>')).to.eql([['"a'], ['b"']]);
  });

  it('stops at the limit', () => {
    expect(readText('a\tb\nc\n', 3)).to.have.length(2);
    expect(() => readText('a\tb\nc\td', 3)).to.throw(TooManyCells);
  });

  it('reads back exactly what was copied, and keeps formulas from a spreadsheet', () => {
    const formats = {};
    const contents = [
      [{ text: '=1+1' }, { text: '1.23', value: 1.2345 }],
      [{ text: '<b>\n&' }, { text: 'May', value: new Date(5) }],
    ];
    writeContents(clipboard(formats), contents);
    expect(readContents(clipboard(formats), 100)).to.eql(contents);
    expect(formats['text/plain']).to.equal(`'=1+1\t1.23\n"<b>\n&"\tMay`);
    expect(formats['text/html']).to.include("<td>'=1+1</td>").and.not.include('<b>');
    // As from another page.
    writeContents(clipboard({}), []);
    expect(textsOf(readContents(clipboard(formats), 100))).to.eql(textsOf(contents));
  });
});

describe('a series', () => {
  const next = (values, ...positions) => positions.map(seriesOf(values));

  it('continues numbers both ways, without the noise of binary fractions', () => {
    expect(next([0.1, 0.2], -1, 2, 6)).to.eql([0, 0.3, 0.7]);
    expect(next([10, 8, 6], 3, 6)).to.eql([4, -2]);
    expect(next([1, 2, 6], 3)).to.eql([8]);
    expect(next([2 ** 52, 2 ** 52 + 2], 2)).to.eql([2 ** 52 + 4]);
  });

  it('continues dates by days, months and ends of months, in their own form', () => {
    expect(next(['2024-02-28'], 1, 2)).to.eql(['2024-02-29', '2024-03-01']);
    expect(next(['2024-01-15', '2024-02-15'], 2)).to.eql(['2024-03-15']);
    expect(next(['2024-02-29', '2024-03-31'], 2)).to.eql(['2024-04-30']);
    expect(next(['2024-03-09T09:00:00Z', '2024-03-09T21:00:00Z'], 2)).to.eql(['2024-03-10T09:00:00Z']);
  });

  it('keeps the time of day when the clocks change', () => {
    process.env.TZ = 'America/New_York';
    expect(next([new Date(2024, 2, 2, 9), new Date(2024, 2, 9, 9)], 2)).to.eql([new Date(2024, 2, 16, 9)]);
  });

  it('is none for one number, for text, for gaps and for uneven dates', () => {
    for (const values of [[5], ['a', 'b'], [1, null, 3], ['2024-01-01', '2024-01-02', '2024-01-09']]) {
      expect(seriesOf(values)).to.equal(null);
    }
  });
});
