// A long list whose rows each hold a component of the app's own.
export const PARTS = Array.from({ length: 1000 }, (_, id) => ({ id, name: `Part ${id}` }));
