// The same random options, attributes and actions on a <select> and on a box of texts. The differences that the
// manual lists are the only ones allowed for, each where it is named below.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.js';
import { click } from '../support/input.js';
import { parts, settled } from './helpers.js';

const SEEDS = 60;
const STEPS = 25;
/** Real clicks are slow, so only these first seeds have any. */
const SEEDS_WITH_CLICKS = 5;

function randomFrom(seed) {
  let state = seed;
  const below = (count) => Math.floor(((state = (state * 1664525 + 1013904223) % 2 ** 32) / 2 ** 32) * count);
  return { below, oneIn: (count) => below(count) === 0, pick: (list) => list[below(list.length)] };
}

class Twins {
  #made = 0;

  constructor(random) {
    this.random = random;
  }

  async mount(attributes) {
    const { random } = this;
    const flags = ['required', 'disabled'].filter(() => random.oneIn(3)).join(' ');
    const prompt = random.oneIn(2) ? `<option value="" ${this.#flags(2)}>Choose</option>` : '';
    const children = prompt + Array.from({ length: 1 + random.below(4) }, () => this.child()).join('');
    const formOf = (tag) =>
      `<form><fieldset><${tag} name="n" ${attributes} ${flags}>${children}</${tag}></fieldset></form>`;
    const page = await fixture(`<div>${formOf('cell-combo-box-text')}${formOf('select')}</div>`);
    [this.combo, this.select] = page.querySelectorAll('[name]');
    this.#dropFallback([...this.select.querySelectorAll('[selected]')]);
    await this.combo.updateComplete;
  }

  child() {
    const { random } = this;
    if (!random.oneIn(4)) return this.option();
    return `<optgroup label="Group" ${random.oneIn(4) ? 'disabled' : ''}>${this.option()}</optgroup><hr>`;
  }

  option() {
    const value = this.random.oneIn(4) ? '' : `value="v${this.#made}"`;
    return `<option ${value} ${this.#flags(5)}>Option ${this.#made++}</option>`;
  }

  /** Does the same to both. */
  both(act) {
    const [chosen, known] = [[...this.select.selectedOptions], [...this.select.options]];
    this.assign(act);
    const added = [...this.select.options].filter((option) => !known.includes(option));
    this.#dropFallback([...chosen, ...added.filter(({ defaultSelected }) => defaultSelected)]);
  }

  /** Gives both the same value. */
  assign(act) {
    act(this.combo);
    act(this.select);
  }

  reset() {
    this.assign(({ form }) => form.reset());
    this.#dropFallback([...this.select.querySelectorAll('[selected]')]);
  }

  compare(story) {
    const [ours, native] = [this.combo, this.select].map((control) => ({
      // Several values are in the order of choosing.
      data: [...new FormData(control.form)].map(String).sort(),
      value: control.multiple ? null : control.value,
      isValid: control.form.checkValidity(),
      willValidate: control.willValidate,
      flags: control.willValidate && [control.validity.valueMissing, control.validity.customError],
    }));
    // Without a value, the box submits an empty text.
    const { select } = this;
    if (!select.multiple && select.selectedIndex < 0 && !select.matches(':disabled')) native.data = [`${select.name},`];
    expect(ours, story).to.eql(native);
  }

  #flags(rarity) {
    return ['selected', 'disabled'].filter(() => this.random.oneIn(rarity)).join(' ');
  }

  /** A select that has no option to go by takes the first. The box takes none. */
  #dropFallback(meant) {
    const [now] = this.select.selectedOptions;
    if (!this.select.multiple && !meant.includes(now)) this.select.selectedIndex = -1;
  }
}

const optionsOf = (control) => [...control.querySelectorAll('option')];

const ACTIONS = {
  reset: (twins) => twins.reset(),
  required: (twins) => twins.both((control) => (control.required = !control.required)),
  disabled: (twins) => twins.both((control) => control.toggleAttribute('disabled')),
  fieldset: (twins) => twins.both(({ parentElement }) => (parentElement.disabled = !parentElement.disabled)),
  rename: (twins) => twins.both((control) => (control.name = control.name === 'n' ? 'm' : 'n')),
  refuse(twins) {
    const message = twins.random.pick(['', '', 'No']);
    twins.both((control) => control.setCustomValidity(message));
  },
  setValue(twins) {
    const { value } = twins.random.pick([...twins.select.options, { value: 'unknown' }]);
    twins.assign((control) => (control.value = value));
    // The box would go on waiting for such an option.
    if (value === 'unknown') twins.combo.value = null;
  },
  addOption(twins) {
    const markup = twins.option();
    twins.both((control) => control.insertAdjacentHTML('beforeend', markup));
  },
  removeOption(twins) {
    const index = twins.random.below(twins.select.length);
    twins.both((control) => optionsOf(control)[index]?.remove());
  },
  disableOption(twins) {
    const index = twins.random.below(twins.select.length);
    twins.both((control) => optionsOf(control)[index]?.toggleAttribute('disabled'));
  },
  async choose({ combo, select, random }) {
    const option = random.pick([...select.options].filter((each) => !each.disabled && !each.parentElement.disabled));
    if (!option || select.matches(':disabled')) return;
    await settled(combo);
    combo.popup();
    await settled(combo);
    await click(parts(combo, 'item').find(({ textContent }) => textContent === option.label));
    combo.popdown();
    option.selected = !select.multiple || !option.selected;
  },
};

for (const attributes of ['', 'multiple']) {
  describe(`a combo box of texts and its twin, a <select ${attributes}>`, () => {
    it('give a form the same data and validity', async function () {
      this.timeout(60_000);
      for (let seed = 1; seed <= SEEDS; seed++) {
        const twins = new Twins(randomFrom(seed * 7919));
        const names = Object.keys(ACTIONS).filter((name) => name !== 'choose' || seed <= SEEDS_WITH_CLICKS);
        await twins.mount(attributes);
        let story = `Seed ${seed}: ${twins.select.outerHTML}`;
        twins.compare(story);
        for (let step = 0; step < STEPS; step++) {
          const name = twins.random.pick(names);
          await ACTIONS[name](twins);
          await twins.combo.updateComplete;
          twins.compare((story += ` ${name}`));
        }
        twins.combo.form.parentElement.remove();
      }
    });
  });
}
