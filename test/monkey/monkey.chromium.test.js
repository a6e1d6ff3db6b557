// Random real input on a view with everything switched on. `npm run test:monkey` takes seeds and a length.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { press } from '../support/input.js';
import { frames, part } from '../support/tree-view.js';
import { checkRows, checkScreen, checkUndone } from './checks.js';
import { FEATURES } from './features.js';
import { THROWN, World } from './world.js';

const { firstSeed, seeds, steps } = await executeServerCommand('monkey');

async function run(world, features, errors) {
  const { view, random, log } = world;
  const actions = features.flatMap((feature) => Object.entries(feature.actions));
  for (const feature of features) feature.start?.(world);
  checkRows(world);
  for (let step = 0; step < steps; step++) {
    const [name, act] = random.pick(actions);
    const at = log.push(name) - 1;
    if (!view.matches(':focus-within')) view.focus();
    const done = await act(world);
    if (typeof done === 'string') log[at] += ` "${done}"`;
    await frames(2);
    expect(errors, 'errors').to.eql([]);
    if (features.every((feature) => !feature.replacesScreenCheck)) checkScreen(world);
    checkRows(world);
    for (const feature of features) await feature.check?.(world);
  }

  log.push('undo all');
  if (part(view, 'editor')) view.focus();
  for (let tries = 0; tries < 3 && part(view, 'editor'); tries++) await press('Escape');
  for (const feature of features) await feature.finish?.(world);
  while (view.undo());
  await frames(2);
  expect(errors, 'errors').to.eql([]);
  checkUndone(world);
}

describe('a monkey at a tree view', () => {
  const errors = [];
  const { onerror } = window;
  const { error: logError } = console;
  beforeEach(() => {
    errors.length = 0;
    // The runner logs what is thrown, and Mocha would end the test for it.
    console.error = (error) => String(error).includes(THROWN) || errors.push(error?.stack ?? String(error));
    window.onerror = () => true;
  });
  afterEach(() => {
    window.onerror = onerror;
    console.error = logError;
  });

  for (let seed = firstSeed; seed < firstSeed + seeds; seed++) {
    it(`loses nothing with seed ${seed}`, async function () {
      this.timeout(30_000 + steps * 2000);
      const features = FEATURES.filter((feature) => feature.isOn?.(seed) ?? true);
      const world = await World.create(seed, features);
      try {
        await run(world, features, errors);
      } catch (error) {
        error.message += `\nAfter: ${world.log.join(', ')}`;
        throw error;
      }
    });
  }
});
