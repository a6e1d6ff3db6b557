/** The part of d3-dsv in use. Its `parse` compiles code, which a strict CSP forbids; `parseRows` does not. */
declare module 'd3-dsv' {
  export function dsvFormat(delimiter: string): { parseRows(text: string): string[][] };
}
