// Times an action up to the first painted frame that shows the expected text.
// Each console.timeStamp makes Chromium send its CPU counters to runner/browser.mjs.
import { mismatch } from './screen.js';

const PATIENCE = { frames: 120, ms: 8000 };

export class WrongContent extends Error {}

/** Resolves in the first task after the next frame's style, layout and paint. */
const afterPaint = () =>
  new Promise((resolve) => requestAnimationFrame(() => scheduler.postTask(resolve, { priority: 'user-blocking' })));

/** Calls `before` off the clock, then `act`, and waits for `lines`, with the CPU clock stopped while the screen is read. Returns when they were painted. */
export async function perform({ before, act, lines, everyFrame }) {
  before?.();
  console.timeStamp('clock-start');
  const done = act?.();
  let firstFrame;
  for (let frame = 0; ; frame++) {
    everyFrame?.();
    await afterPaint();
    const paintedAt = performance.now();
    console.timeStamp('clock-stop');
    const problem = mismatch(lines);
    if (!problem) {
      await done;
      return paintedAt;
    }
    firstFrame ??= paintedAt;
    if (frame > PATIENCE.frames && paintedAt - firstFrame > PATIENCE.ms) throw new WrongContent(problem);
    console.timeStamp('clock-start');
  }
}

/** Lets pending work end and collects garbage. Returns the bytes in use. */
export async function settle() {
  await new Promise((resolve) => setTimeout(resolve, 250));
  return collectGarbage();
}

/** Performs the steps one after another. Returns the mean CPU and wall milliseconds of a step. */
export async function measure(steps) {
  await settle();
  await takeCpuMs();
  await afterPaint();
  const startedAt = performance.now();
  let paintedAt;
  for (const step of steps) paintedAt = await perform(step);
  return { value: (await takeCpuMs()) / steps.length, wall: (paintedAt - startedAt) / steps.length };
}
