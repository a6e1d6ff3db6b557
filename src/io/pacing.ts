import type { Steps } from './table.js';

/** Short, since a full garbage collection can fall into any slice and adds its own pause to it. */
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

let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/** A timer would wait 4 ms each time, and a whole second in a background tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = (channel ??= new MessageChannel());
  port1.onmessage = () => {
    waiting.shift()?.();
    if (waiting.length === 0) port1.onmessage = null; // A listener would keep Node from exiting.
  };
  port2.postMessage(0);
  return new Promise((resolve) => waiting.push(resolve));
}
