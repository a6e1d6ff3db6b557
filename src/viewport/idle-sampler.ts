/** The most lines measured ahead of need. A larger model is sampled evenly. */
export const SAMPLE_SIZE = 2000;
const SLICE_MS = 4;
const FIRST_PAUSE_MS = 100;

/** Measures lines that are out of view, a few milliseconds at a time, and then stops. */
export class IdleSampler {
  #timer = 0;
  #next = 0;

  constructor(
    private readonly lines: { readonly count: number; measure(line: number): number },
    private readonly progressed: (isDone: boolean) => void,
  ) {}

  /** Starts from the beginning. While changes keep coming it waits, as the rows on screen are measured anyway. */
  restart(): void {
    this.stop();
    this.#next = 0;
    this.#timer = window.setTimeout(this.#slice, FIRST_PAUSE_MS);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  readonly #slice = (): void => {
    const { count } = this.lines;
    const size = Math.min(count, SAMPLE_SIZE);
    const deadline = performance.now() + SLICE_MS;
    for (; this.#next < size && performance.now() < deadline; this.#next++) {
      this.lines.measure(Math.round((this.#next * (count - 1)) / Math.max(1, size - 1)));
    }
    if (this.#next < size) this.#timer = window.setTimeout(this.#slice, 2 * SLICE_MS);
    this.progressed(this.#next >= size);
  };
}
