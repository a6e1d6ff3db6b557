// Writes the files of rollup.config.js. All are made at once, so that the minifier can use every core.
import { rollup } from 'rollup';
import bundles from '../rollup.config.js';

await Promise.all(
  bundles.map(async ({ output, ...input }) => {
    const modules = await rollup(input);
    await Promise.all([output].flat().map((options) => modules.write(options)));
  }),
);
