/** The autoloader puts here how to fetch the entry of a feature that markup has asked for. */
export const featureLoader: { load?: (entry: string) => unknown } = {};
