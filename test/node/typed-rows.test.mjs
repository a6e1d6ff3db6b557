// Each `@ts-expect-error` is itself an error if the line below it compiles.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { typeErrors } from './type-errors.mjs';

const errorsIn = (name) => typeErrors(readFileSync(new URL(`types/${name}`, import.meta.url), 'utf8'));

describe('the type of a row', () => {
  it('makes a wrong column or value an error, where it is stated', () => assert.deepEqual(errorsIn('typed.ts'), []));

  it('changes nothing where it is not', () => assert.deepEqual(errorsIn('untyped.ts'), []));
});
