// Conditions, a column's values, groups and totals. Each scenario runs at 100,000 rows and at a million.
import { measure, perform } from './clock.js';
import { makeChanges, makeRows } from './data.js';
import { meetsConditions } from './questions.js';
import { measureChange, mounting, scaled } from './steps.js';

const sumOf = (rows, field) => String(rows.reduce((sum, row) => sum + row[field], 0));

const scenarios = (count) => ({
  where: {
    unit: 'ms',
    needs: 'where',
    async run(lib, host) {
      const rows = makeRows(scaled(count));
      await perform(mounting(lib, host, rows));
      return measureChange(lib, rows.filter(meetsConditions), () => lib.where());
    },
  },

  values: {
    unit: 'ms',
    needs: 'listValues',
    async run(lib, host) {
      const rows = makeRows(scaled(count));
      const byDate = Map.groupBy(rows, ({ date }) => date);
      const lines = [...byDate.keys()]
        .sort()
        .slice(0, 5)
        .map((date) => [`${date}: ${byDate.get(date).length}`]);
      await perform(mounting(lib, host, rows));
      const show = (values) => {
        const list = document.body.appendChild(
          Object.assign(document.createElement('div'), { style: 'position: fixed; top: 0' }),
        );
        for (const { value, count } of values.slice(0, 5))
          list.appendChild(document.createElement('div')).append(`${value}: ${count}`);
      };
      return measure([{ lines, act: () => show(lib.listValues('date')) }]);
    },
  },

  group: {
    unit: 'ms',
    needs: 'group',
    async run(lib, host) {
      const rows = makeRows(scaled(count));
      const groups = [0, 1, 2, 3, 4].map((value) => rows.filter(({ progress }) => progress === value));
      const lines = groups.map((group) => [sumOf(group, 'size'), sumOf(group, 'id')]);
      await perform(mounting(lib, host, rows));
      return measure([{ lines, act: () => lib.group({ isOpen: false }) }]);
    },
  },

  'update-grouped': {
    unit: 'ms/step',
    needs: 'followsValues',
    async run(lib, host) {
      const rows = makeRows(scaled(count));
      const passing = rows.filter(meetsConditions);
      const least = passing.reduce((value, { progress }) => Math.min(value, progress), Infinity);
      const top = passing.filter(({ progress }) => progress === least).slice(0, 8);
      const steps = Array.from({ length: 5 + 60 }, (_, frame) => {
        const all = makeChanges(frame, { count: 1000, onScreen: top.length, rowCount: rows.length });
        const onScreen = all.splice(0, top.length).map((change, at) => ({ ...change, index: top[at].id }));
        // Rows from the top of the model would push those out of view.
        const changes = [
          ...onScreen,
          ...all.map((change) => ({ ...change, index: Math.max(change.index, top.at(-1).id + 1) })),
        ];
        return { act: () => lib.update(changes), lines: onScreen.map(({ index, value }) => [rows[index].name, value]) };
      });
      await perform(mounting(lib, host, rows, { updatable: true }));
      lib.where();
      lib.group({ isOpen: true });
      lib.followsValues('date');
      for (const warmUp of steps.splice(0, 5)) await perform(warmUp);
      return measure(steps);
    },
  },
});

export const summaries = {
  ...scenarios(100_000),
  ...Object.fromEntries(Object.entries(scenarios(1_000_000)).map(([id, scenario]) => [`${id}-1m`, scenario])),
};
