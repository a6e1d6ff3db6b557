import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { entryNames } from '../../scripts/lib/sources.mjs';
import { words } from '../../src/core.js';

const LANGUAGES = ['ar', 'de', 'es', 'fr', 'ja', 'pt', 'zh'];
const load = (entry) => import(`../../src/entries/${entry}.js`);

for (const entry of entryNames()) if (!entry.startsWith('words-')) await load(entry);
const english = { ...words };

/** Each word by its name, with those of a group named as in `totalNames.mean`. */
function flatten(all, prefix = '') {
  return Object.entries(all).flatMap(([name, word]) =>
    typeof word === 'object' ? flatten(word, `${name}.`) : [[prefix + name, word]],
  );
}

/** Arguments that can be told apart in the text. */
const ARGUMENTS = { groupBy: [], groupedBy: ['711'], valuesSummary: [2, ['711', '822']] };
const argumentsOf = (name) => ARGUMENTS[name] ?? [711, 822, 933];
const textOf = (name, word) => (typeof word === 'function' ? word(...argumentsOf(name)) : word);
const numbersIn = (text) => [...new Set(text.match(/711|822|933/g))].sort();

for (const language of LANGUAGES) {
  describe(`words-${language}`, () => {
    const translation = async () => Object.values(await load(`words-${language}`))[0];

    it('takes effect when it is imported', async () => {
      const { retry } = await translation();
      assert.notEqual(retry, english.retry);
      assert.equal(words.retry, retry);
    });

    it('has every word, with all that the English one says of its arguments', async () => {
      const own = new Map(flatten(await translation()));
      assert.deepEqual(
        flatten(english).flatMap(([name]) => (own.has(name) ? [] : name)),
        [],
        'These words are missing.',
      );
      for (const [name, word] of flatten(english)) {
        assert.equal(typeof own.get(name), typeof word, name);
        const text = textOf(name, own.get(name));
        assert.doesNotMatch(text, /^$|undefined|NaN|[{}]/, name);
        assert.deepEqual(numbersIn(text), numbersIn(textOf(name, word)), name);
      }
    });
  });
}
