import { expect } from '@open-wc/testing';
import { CellRendererText } from '../../src/index.js';

describe('an enum property of a renderer', () => {
  it("takes GTK's number for a value", () => {
    const text = new CellRendererText({ fontStyle: 2, ellipsize: 3, wrapMode: 0 });
    expect([text.fontStyle, text.ellipsize, text.wrapMode]).to.deep.equal(['italic', 'end', 'word']);
  });

  it('refuses a number that is none', () => {
    expect(() => new CellRendererText({ ellipsize: 9 })).to.throw(/9 is not valid. Use "none"/);
  });
});
