import { frames } from '../support/tree-view.js';

/**
 * A page that saves each change, in two runs of five. A save is accepted at any later step, or refused before the next.
 * Late refusals can leave rows where no undo leads back from, so they have seeded tests of their own.
 */
export const saving = {
  isOn: (seed) => seed % 5 < 2,

  start(world) {
    world.saves = [];
    world.view.addEventListener('cells-changing', ({ detail }) => {
      // An undo that fails stays on offer, and the run ends by undoing all.
      const fails = detail.cause !== 'undo' && world.whim.chance(0.25);
      if (fails) world.log.push(`(${detail.cause} fails)`);
      detail.waitUntil(
        new Promise((resolve, reject) => (fails ? reject(new Error('No room.')) : world.saves.push(resolve))),
      );
    });
  },

  actions: {
    answer: ({ saves, random }) => void saves.splice(random.below(saves.length), 1)[0]?.(),
  },

  async finish({ saves }) {
    for (const accept of saves.splice(0)) accept();
    await frames(1);
  },
};
