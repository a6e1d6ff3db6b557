import assert from 'node:assert/strict';
import { it } from 'node:test';
import { faultsOf } from '../../scripts/lib/sizes.mjs';

it('the record of sizes catches growth, and entries that came or went', () => {
  assert.deepEqual(
    faultsOf({ same: 2, smaller: 1, larger: 2.3, added: 1 }, { same: 2, smaller: 2, larger: 2, old: 1 }),
    ['larger has grown from 2 to 2.3 KB.', 'added has no record.', 'old has a record, but is gone.'],
  );
});
