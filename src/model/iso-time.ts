const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:(Z)|([+-]\d\d):?(\d\d)?)?)?$/;

/** The length of `2024-03-09`. */
export const DAY_LENGTH = 10;

/** The moment that ISO text stands for, in milliseconds, or `NaN`. Without a zone it is in local time, as cells show it. */
export function timeOfIso(text: string): number {
  const parts: (string | undefined)[] | null = ISO.exec(text);
  if (!parts) return NaN;
  const [, day = '', time = '00:00', utc = '', hours, minutes = '00'] = parts;
  return Date.parse(`${day}T${time}${hours ? `${hours}:${minutes}` : utc}`);
}
