import { expect, fixture } from '@open-wc/testing';
import { Popup } from '../../src/dom/popup.js';
import { click, press } from '../support/input.js';
import { frames, until } from '../support/tree-view.js';
import { comboBox } from './helpers.js';

async function openPopup() {
  const page = await fixture(`<div><div style="height: 100px; overflow: auto"><button>Owner</button>
    <div style="height: 900px"></div></div><div><button>Inside</button></div><button>Outside</button></div>`);
  const [owner, inside, outside] = page.querySelectorAll('button');
  const popup = new Popup(inside.parentElement);
  const reasons = [];
  popup.open({ owner, anchor: () => owner.getBoundingClientRect(), dismiss: (reason) => reasons.push(reason) });
  inside.focus();
  await frames(3);
  return { popup, reasons, owner, inside, outside };
}

describe('a popup that dismisses itself', () => {
  for (const [reason, when, act] of [
    ['press', 'a press outside', ({ outside }) => click(outside)],
    ['escape', 'Escape', () => press('Escape')],
    ['focus', 'the focus leaving', ({ outside }) => outside.focus()],
    ['anchor', 'its owner being scrolled away', ({ owner }) => (owner.parentElement.scrollTop = 30)],
  ]) {
    it(`closes on ${when}, and says so once`, async () => {
      const parts = await openPopup();
      await act(parts);
      await until(() => !parts.popup.isOpen);
      expect(parts.reasons).to.eql([reason]);
    });
  }

  it('stays while the focus moves between it and its owner', async () => {
    const { popup, owner, inside } = await openPopup();
    owner.focus();
    inside.focus();
    expect(popup.isOpen).to.equal(true);
    popup.close();
  });
});

describe('the popup of a combo box', () => {
  it('closes when the box is scrolled out of sight', async () => {
    const combo = await comboBox();
    Object.assign(combo.form.style, { height: '60px', overflow: 'auto' });
    Object.assign(combo.nextElementSibling.style, { display: 'block', height: '500px' });
    await press('Enter');
    await frames(3);
    expect(combo.popupShown).to.equal(true);
    combo.form.scrollTop = 200;
    await until(() => !combo.popupShown);
  });
});
