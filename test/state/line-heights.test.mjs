import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as fc from 'fast-check';
import { LineHeights } from '../../src/state/line-heights.js';
import { ScrollAnchor } from '../../src/state/scroll-anchor.js';

const SEEDED = { seed: 1, numRuns: 200 };
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** Lines whose keys are their indexes. */
function heightsOf(count, estimate) {
  const heights = new LineHeights({ count, keyAt: (index) => index, indexOfKey: (key) => key });
  heights.estimate = estimate;
  return heights;
}

describe('line heights', () => {
  it('agree with plain sums after any measuring, inserting and removing', async () => {
    const step = fc.tuple(
      fc.constantFrom('set', 'set', 'insert', 'remove', 'estimate'),
      fc.nat(),
      fc.integer({ min: 1, max: 60 }),
    );
    const check = (steps) => {
      const keys = [0, 1, 2, 3, 4];
      const measured = new Map();
      const heights = new LineHeights({
        get count() {
          return keys.length;
        },
        keyAt: (index) => keys[index],
        indexOfKey: (key) => keys.indexOf(key),
      });
      steps.forEach(([kind, number, height], turn) => {
        const at = number % keys.length;
        if (kind === 'estimate') heights.estimate = height;
        else if (kind === 'set') {
          heights.set(at, height);
          measured.set(keys[at], height);
        } else {
          if (kind === 'insert') keys.splice(at, 0, 5 + turn);
          else if (keys.length > 1) keys.splice(at, 1);
          heights.linesMoved();
        }
        const plain = keys.map((key) => measured.get(key) ?? heights.estimate);
        assert.equal(heights.total, sum(plain));
        plain.forEach((own, index) => {
          const top = sum(plain.slice(0, index));
          assert.deepEqual([heights.offsetOf(index), heights.heightOf(index)], [top, own]);
          assert.deepEqual([heights.indexAt(top), heights.indexAt(top + own - 1)], [index, index]);
        });
      });
    };
    await fc.assert(fc.property(fc.array(step, { maxLength: 30, size: 'max' }), check), SEEDED);
  });

  it('give the first or the last line for an offset beyond them', () => {
    const heights = heightsOf(10, 20);
    assert.deepEqual([heights.indexAt(-5), heights.indexAt(1e9)], [0, 9]);
  });

  it('keep an outdated height in place until it is measured again', () => {
    const heights = heightsOf(10, 20);
    heights.set(2, 50);
    heights.set(3, 30);
    heights.outdate(2);
    assert.deepEqual([heights.known(2), heights.known(3), heights.total], [undefined, 30, 240]);
    heights.outdate();
    assert.deepEqual([heights.known(3), heights.total], [undefined, 240]);
  });

  it('forget the oldest measurements rather than grow', () => {
    const heights = heightsOf(1e6, 20);
    for (let index = 0; index < 10_000; index++) heights.set(index, 30);
    assert.deepEqual([heights.known(0), heights.known(9999)], [undefined, 30]);
  });
});

describe('the scroll anchor', () => {
  const VIEWPORT = 100;
  const trueHeight = (index) => 10 + ((index * 7) % 6) * 9;
  const trueTop = (index) => sum(Array.from({ length: index }, (_, each) => trueHeight(each)));

  function anchorOver(count) {
    const heights = heightsOf(count, 20);
    const anchor = new ScrollAnchor(heights, (index) => {
      heights.set(index, trueHeight(index));
      return trueHeight(index);
    });
    return { heights, anchor, position: () => trueTop(anchor.index) + anchor.inset };
  }

  it('moves the content by exactly the distance scrolled, however wrong the estimate', async () => {
    const check = (start, distances) => {
      const { anchor, position } = anchorOver(200);
      anchor.index = start;
      anchor.settle(VIEWPORT);
      for (const distance of distances) {
        const expected = Math.max(0, Math.min(position() + distance, trueTop(200) - VIEWPORT));
        anchor.inset += distance;
        anchor.settle(VIEWPORT);
        assert.equal(position(), expected);
      }
    };
    await fc.assert(fc.property(fc.nat(250), fc.array(fc.integer({ min: -900, max: 900 })), check), SEEDED);
  });

  it('keeps its line when a height above it is corrected', () => {
    const { anchor, heights } = anchorOver(200);
    anchor.offset = 1005;
    heights.set(3, 120);
    assert.deepEqual([anchor.index, anchor.inset, anchor.offset], [50, 5, 1105]);
  });

  it('reveals a line by the least move, or at an alignment', () => {
    const { anchor, position } = anchorOver(200);
    const reveal = (index, align) => {
      anchor.reveal(index, align, VIEWPORT);
      anchor.settle(VIEWPORT);
      return position();
    };
    assert.equal(reveal(90, null), trueTop(91) - VIEWPORT);
    assert.equal(reveal(90, null), trueTop(91) - VIEWPORT);
    assert.equal(reveal(40, null), trueTop(40));
    assert.equal(reveal(60, 0.5), trueTop(60) - (VIEWPORT - trueHeight(60)) / 2);
  });

  it('stays at the top of lines that do not fill the viewport', () => {
    const { anchor } = anchorOver(2);
    anchor.offset = 500;
    assert.deepEqual([anchor.settle(VIEWPORT), anchor.offset], [2, 0]);
  });
});
