/** Tells the monkey how long to go on. The defaults suit `npm test`. */
export function monkeyPlugin() {
  return {
    name: 'monkey',
    executeCommand({ command }) {
      const { MONKEY_SEED = 1, MONKEY_SEEDS = 6, MONKEY_STEPS = 30 } = process.env;
      if (command !== 'monkey') return undefined;
      return { firstSeed: Number(MONKEY_SEED), seeds: Number(MONKEY_SEEDS), steps: Number(MONKEY_STEPS) };
    },
  };
}
