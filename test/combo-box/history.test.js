import { expect, fixture, oneEvent } from '@open-wc/testing';
import { click } from '../support/input.js';
import { pointIn } from '../support/tree-view.js';
import { CITIES, faceOf, keys, settled } from './helpers.js';

describe('a combo box in a form that was submitted', () => {
  it('has the same id after Back, once its rows have come', async () => {
    const frame = await fixture('<iframe style="position: fixed; inset: 0; height: 300px; border: 0"></iframe>');
    async function visit(go) {
      await Promise.all([oneEvent(frame, 'load'), go()]);
      const combo = frame.contentDocument.querySelector('cell-combo-box');
      await settled(combo);
      combo.rows = frame.contentWindow.JSON.parse(JSON.stringify(CITIES));
      await settled(combo);
      return combo;
    }
    const first = await visit(() => (frame.src = new URL('late-form.html', import.meta.url)));
    await click(pointIn(first));
    await keys('End', 'Enter');
    const next = await visit(() => click(pointIn(first.nextElementSibling)));
    expect([frame.contentWindow.location.search, next.value]).to.eql(['?city=4', '1']);
    const again = await visit(() => frame.contentWindow.history.back());
    expect([again.value, faceOf(again)]).to.eql(['4', 'Zürich']);
  });

  it('has after Back an entry that was cleared, and several values', async () => {
    const frame = await fixture('<iframe style="position: fixed; inset: 0; height: 300px; border: 0"></iframe>');
    async function visit(go) {
      await Promise.all([oneEvent(frame, 'load'), go()]);
      const combo = frame.contentDocument.querySelector('cell-combo-box-text');
      await settled(combo);
      return combo;
    }
    const first = await visit(() => (frame.src = new URL('entry-form.html', import.meta.url)));
    await click(pointIn(first));
    await keys('End', 'Backspace', 'Backspace', 'Escape');
    first.form.elements.sides.focus();
    await keys('ArrowDown', 'Enter', 'Escape');
    expect((await visit(() => click(pointIn(first.nextElementSibling)))).value).to.equal('A4');
    const again = await visit(() => frame.contentWindow.history.back());
    expect([again.value, again.form.elements.sides.values]).to.eql(['', ['Back', 'Front']]);
  });
});
