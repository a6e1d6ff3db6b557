/** An event's `key`. WebKitGTK has no name for Tab while Shift is held. */
export function keyOf({ key, code }: KeyboardEvent): string {
  return key === 'Unidentified' && code === 'Tab' ? code : key;
}
