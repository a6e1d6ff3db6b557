import { addWords } from '../../base/words.js';

declare module '../../base/words.js' {
  interface Words {
    valueMissing: string;
    /** `hint` is the renderer's, and may be empty. */
    patternMismatch: (hint: string) => string;
    /** A limit is in the cell's own notation. */
    tooLow: (min: string) => string;
    tooHigh: (max: string) => string;
    tooEarly: (min: string) => string;
    tooLate: (max: string) => string;
    tooLong: (maxlength: number, length: number) => string;
    dateIncomplete: string;
    notAChoice: (text: string) => string;
    /** Shows under the editor of a spin cell. One of the limits may be empty. */
    range: (min: string, max: string) => string;
  }
}

addWords({
  valueMissing: 'This cell needs a value.',
  patternMismatch: (hint) => `That is not in the expected form. ${hint}`.trim(),
  tooLow: (min) => `The value must be ${min} or more.`,
  tooHigh: (max) => `The value must be ${max} or less.`,
  tooEarly: (min) => `The value must be ${min} or later.`,
  tooLate: (max) => `The value must be ${max} or earlier.`,
  tooLong: (maxlength, length) => `Use at most ${maxlength} characters. This has ${length}.`,
  dateIncomplete: 'That is incomplete, or no such day exists.',
  notAChoice: (text) => `"${text}" is not among the choices.`,
  range: (min, max) => (min && max ? `From ${min} to ${max}` : min ? `At least ${min}` : `At most ${max}`),
});
