import type { Steps } from './table.js';

/** A full garbage collection can fall into any slice, so a slice adds as little to that pause as it can. */
const SLICE_MS = 4;

/** Runs long work in slices, between which the page stays alive and a signal can end it. */
export class Pacer {
  #deadline = performance.now() + SLICE_MS;

  constructor(
    private readonly signal?: AbortSignal,
    private readonly beforePause?: () => void,
  ) {}

  async run<Result>(steps: Steps<Result>): Promise<Result> {
    for (;;) {
      this.signal?.throwIfAborted();
      const step = steps.next();
      if (step.done) return step.value;
      if (performance.now() >= this.#deadline) await this.pause();
    }
  }

  async pause(): Promise<void> {
    this.beforePause?.();
    await nextTask();
    this.signal?.throwIfAborted();
    this.#deadline = performance.now() + SLICE_MS;
  }
}

/** A timer would wait 4 ms each time, and a whole second in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
