import { expect } from 'chai';
import { ReadError, readTable } from '../../src/io/index.js';

export const utf8 = (text) => new TextEncoder().encode(text);

/** One byte for each character, as a code page has it. */
export const singleBytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function utf16(text, isLittleEndian = true) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  return new Uint8Array(view.buffer);
}

export const csv = (text, columns) => readTable(utf8(text), { name: 'a.csv', columns });
export const json = (text, columns) => readTable(utf8(text), { name: 'a.json', columns });

/** The columns as `name:type name:type`. */
export const shape = ({ columns }) => columns.map(({ name, type }) => `${name}:${type}`).join(' ');

export function expectFault(read, line, cause) {
  expect(read).to.throw(ReadError, cause).with.property('line', line);
}

/** Collects what each test of a suite logs as a warning. */
export function watchWarnings() {
  const warnings = [];
  const original = console.warn;
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => (console.warn = original));
  return warnings;
}
