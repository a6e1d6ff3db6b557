import { expect, fixture } from '@open-wc/testing';
import { accessibilityTree, press, tap, type } from '../support/input.js';
import { boxOf, comboBox, COUNT, editorOf, fruit, offered, part, parts, settled, shown, table } from './helpers.js';

const comboBoxesIn = (node) => [
  ...(node.role === 'combobox' ? [node] : []),
  ...(node.children ?? []).flatMap(comboBoxesIn),
];
const spokenOf = ({ name, description, invalid }) => ({ name: name?.trim(), description, invalid });

describe('a combo box beside a select', () => {
  const IMAGE = `<img alt="Flag" src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==">`;
  for (const [around, attributes] of [
    ['<label for="it">City <span hidden>secret</span><i aria-hidden="true">*</i></label>', ''],
    [`<label for="it">${IMAGE}</label>`, ''],
    ['<label for="it"><div>Home</div><div>town</div></label><label for="it">again</label>', ''],
    ['<p id="far" hidden>From <b>afar</b></p>', 'aria-labelledby="far"'],
    ['', 'title="Town"'],
    ['', 'title="Where you live" aria-label="Town"'],
    ['<p id="hint">Pick one</p>', 'aria-label="Town" aria-describedby="hint" aria-invalid="true"'],
    ['', 'aria-label="Town" data-refuse'],
  ]) {
    it(`has the same name, description and state with ${around.slice(0, 60)} ${attributes}`, async () => {
      const spoken = [];
      for (const tag of ['select', 'cell-combo-box-text']) {
        const page = await fixture(`<div>${around}<${tag} id="it" ${attributes}><option>Oslo</option></${tag}></div>`);
        const control = page.querySelector(tag);
        if ('refuse' in control.dataset) control.setCustomValidity('No');
        await control.updateComplete;
        spoken.push(comboBoxesIn(await accessibilityTree()).map(spokenOf));
        page.remove();
      }
      expect(spoken[0]).to.have.length(1);
      expect(spoken[1]).to.eql(spoken[0]);
    });
  }
});

describe('a combo editor whose text was refused', () => {
  it('is invalid, and described by the message, where the focus is', async () => {
    const cell = '<cell-renderer-combo map-text="name" editable></cell-renderer-combo>';
    const view = await table(fruit(), [cell, COUNT]);
    view.addEventListener('edited', ({ detail }) => detail.reject('Not in season'));
    await press('F2');
    await type('x');
    await press('Enter');
    await settled(editorOf(view));
    const [{ description, invalid }] = comboBoxesIn(await accessibilityTree());
    expect([description, String(invalid)]).to.eql(['Not in season', 'true']);
  });
});

describe('a combo box under a finger', () => {
  it('has rows of 44 pixels, and takes no row from the tap that opens it', async () => {
    const combo = await comboBox('value="0"');
    // A popup can open over its box, as a submenu does in a narrow window.
    const style = Object.assign(document.createElement('style'), {
      textContent: '::part(popup) { top: 0 !important }',
    });
    combo.form.append(style);
    await tap(combo);
    expect([combo.value, offered(combo).length]).to.eql(['0', 5]);
    await tap(shown(combo, 'Bern'));
    await tap(combo);
    expect([combo.value, part(combo, 'popup').checkVisibility()]).to.eql(['2', true]);
    for (const item of parts(combo, 'item')) expect(boxOf(item).height).to.be.at.least(44);
  });
});
