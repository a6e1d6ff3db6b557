/** The autoloader sets `load`, which fetches the entry of a feature that markup has asked for. */
export const featureLoader: { load?: (entry: string) => unknown } = {};
