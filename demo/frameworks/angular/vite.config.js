// Angular's compiler is large, and minifying it or shaking it takes most of the time of a build.
export default { build: { minify: false, rollupOptions: { treeshake: false } } };
